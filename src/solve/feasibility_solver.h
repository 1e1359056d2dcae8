// Answers an explanation's feasibility tests with the LP pipeline or the integer search. A search
// has a work limit, because it may never end once integer columns have lost their bounds.
#pragma once

#include <cstdint>

#include "analysis/explain/feasibility.h"
#include "util/stop_condition.h"

namespace lp_solve {

class FeasibilitySolver : public FeasibilityTest {
 public:
  // Takes the tolerances and the seed from `options`, and uses the default methods. `solve_work` is
  // the work that solving the whole model took.
  FeasibilitySolver(const Options& options, std::int64_t solve_work, const StopCondition& stop);

  Outcome run(Problem problem) const override;
  Basis start_for(const Problem& problem) const override;
  const Options& options() const override { return options_; }
  std::int64_t work_limit() const { return work_limit_; }  // of one test

 private:
  Options options_;
  std::int64_t work_limit_;
  StopCondition stop_;
};

}  // namespace lp_solve
