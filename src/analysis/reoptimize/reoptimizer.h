// The one way to solve a changed problem again. Each solve starts from what is known of its answer,
// and all of them together keep to the user's limits. The search itself has no modes: ranked
// objectives, the canonical optimum, further solutions and repairs are all made of such solves.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

// What is known of a problem before it is solved, and how much is asked of the solve.
struct Reoptimization {
  ColVector<double> start{};                // a solution, or its first columns
  std::optional<double> known_bound{};      // nothing is better, so a solution this good is optimal
  std::optional<double> objective_limit{};  // a worse solution is of no use
  bool allows_gap = false;                  // the user's gaps apply
  std::int64_t nodes = no_count_limit;      // the best solution within so many nodes will do
};

class Reoptimizer {
 public:
  // Minimises a problem of any kind.
  using Pipeline = std::function<Result(const Problem&, const Options&, const StopCondition&)>;

  Reoptimizer(Pipeline pipeline, const Options& options, const StopCondition& stop);

  Result solve(const Problem& problem, const Reoptimization& known = {});

  // Counts the work of another solve, and notes why it was cut short if it was.
  void record(const Statistics& spent, StopReason reason = StopReason::none);
  // For an LP that failed or was stopped: notes the limit that is reached, or else the failure.
  void give_up();

  // The reason why some answer lacks its proof. Solving goes on after a gap, but after no other.
  StopReason stop_reason() const { return stop_reason_; }
  bool is_proved() const { return stop_reason_ == StopReason::none; }
  bool has_stopped() const { return !is_proved() && stop_reason_ != StopReason::gap; }

  const Statistics& statistics() const { return spent_; }
  std::int64_t work_left() const { return options_.work_limit - spent_.work; }
  const StopCondition& stop() const { return stop_; }

 private:
  Options options_for(const Reoptimization& known) const;

  Pipeline pipeline_;
  const Options& options_;
  StopCondition stop_;
  Statistics spent_;
  StopReason stop_reason_ = StopReason::none;
};

std::vector<Entry<Col>> as_start(const ColVector<double>& values);

}  // namespace lp_solve
