// The heuristics that move through a node's LP: the roundings, the dives and the feasibility pump.
// Each leaves what it cannot finish to sub-MIPs, whose presolve makes that far cheaper than the LP
// would.
#pragma once

#include <optional>

#include "mip/heuristics/heuristic_call.h"
#include "mip/heuristics/sub_mip.h"
#include "mip/node/node_solver.h"

namespace lp_solve {

// The solver's values must be its LP's optimum, and it comes back at the same level with another
// basis. `incumbent_values` is empty if there is no incumbent.
std::optional<ColVector<double>> move_through_lp(const HeuristicCall& call, NodeSolver& solver,
                                                 const ColVector<double>& incumbent_values,
                                                 SubMipRunner& sub_mips);

}  // namespace lp_solve
