// Settles from scratch whether a problem has a solution. The search has a budget, because it may
// never end once integer columns have lost their bounds.
#pragma once

#include <cstdint>

#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "model/stop_condition.h"

namespace lp_solve {

enum class Feasibility { feasible, infeasible, unknown };

class FeasibilityTest {
 public:
  struct Outcome {
    Feasibility feasibility;
    ColVector<double> point;  // if feasible
  };

  // Takes the tolerances and the seed from `options`, but the default methods. `solve_work` is what
  // it cost to solve the whole model.
  FeasibilityTest(const Options& options, std::int64_t solve_work, const StopCondition& stop);

  Outcome run(Problem problem) const;

  const Options& options() const { return options_; }

 private:
  Options options_;
  std::int64_t work_limit_;
  StopCondition stop_;
};

}  // namespace lp_solve
