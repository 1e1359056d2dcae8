// The first solve of a problem, from the user's start. A start is completed if it can be, and else
// repaired, so that the search begins with a whole solution.
#pragma once

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

Result solve_from_start(const Problem& problem, const Options& options, Observer& observer,
                        const StopCondition& stop);

}  // namespace lp_solve
