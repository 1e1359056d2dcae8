// Dakin's branch and bound (Dakin 1965), as a textbook has it: depth-first, an LP at each node, and
// no more than it takes to end on unbounded columns. It reports each node and branch to an observer
// that asks.
#pragma once

#include "lp_solve/observer.h"
#include "mip/incumbent.h"
#include "mip/node/node_solver.h"
#include "mip/search_result.h"

namespace lp_solve {

// Returns the techniques that the node solver must be built with.
Techniques dakin_techniques();

// The limits apply to the solver's own statistics.
SearchOutcome search_depth_first(NodeSolver& solver, Incumbent& incumbent, SearchLimits limits,
                                 Observer& observer, const StopCondition& stop);

}  // namespace lp_solve
