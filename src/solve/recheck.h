// A second opinion on the search, for a problem of any size whose numbers are risky. Presolve,
// propagation and cuts chain one deduction to the next, and each link can magnify the rounding of
// the data until a solution is lost. So the problem is searched again with none of them, and with
// its rows widened by that rounding, for about as much work as the first search took.
#pragma once

#include "mip/solver.h"

namespace lp_solve {

// Looks for a solution that `found` says does not exist. Leaves alone a search that stopped early.
void recheck_search(const Problem& problem, const Options& options, Observer& observer,
                    const StopCondition& stop, SearchResult& found);

}  // namespace lp_solve
