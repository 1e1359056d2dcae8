// A second opinion on the search. Presolve, propagation and the node LPs all work within absolute
// tolerances, which numbers of very different sizes can defeat. So a small integer problem is
// searched again, by plain branch and bound on the precise simplex, for a bounded amount of work.
#pragma once

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Corrects the result where it is shown to be wrong, and completes it where the search failed.
// Leaves alone a search that stopped at a gap or a target.
void audit_search(const Problem& problem, const SearchOptions& options, Observer& observer,
                  const StopCondition& stop, Result& result);

}  // namespace lp_solve
