// The user's limits on work and nodes, and the reason why a solve was cut short.
#pragma once

#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "mip/search_result.h"
#include "util/stop_condition.h"

namespace lp_solve {

SearchLimits limits_of(const Options& options);

inline std::int64_t work_left(const Options& options, const Statistics& spent) {
  return options.work_limit == no_count_limit ? no_count_limit : options.work_limit - spent.work;
}

// Returns the limit or signal that stops a solve which has spent this much, or none.
StopReason limit_reached(const Options& options, const Statistics& spent,
                         const StopCondition& stop);

// Returns the status of a solve that ended early with no solution.
Status status_without_solution(StopReason reason);

}  // namespace lp_solve
