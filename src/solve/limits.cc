#include "solve/limits.h"

#include <algorithm>

namespace lp_solve {

SearchLimits limits_of(const Options& options) {
  return {.work = std::min(options.work_limit, unlimited),
          .nodes = std::min(options.node_limit, unlimited)};
}

// The counted limits come first, since they give the same answer on every run.
StopReason limit_reached(const Options& options, const Statistics& spent,
                         const StopCondition& stop) {
  if (spent.work >= options.work_limit) return StopReason::work_limit;
  if (spent.nodes >= options.node_limit) return StopReason::node_limit;
  if (stop.interrupted()) return StopReason::interrupt;
  return stop.timed_out() ? StopReason::time_limit : StopReason::none;
}

Status status_without_solution(StopReason reason) {
  if (reason == StopReason::numerical_trouble) return Status::failed;
  return reason == StopReason::interrupt ? Status::interrupted : Status::timed_out;
}

}  // namespace lp_solve
