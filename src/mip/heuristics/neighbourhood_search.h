// Large neighbourhood search. One call solves sub-MIPs of one kind until its work is spent. It
// moves the centre to each better solution, and widens the neighbourhood each time that there is
// none.
//
// Three kinds also change the sub-MIP. Local branching allows only a few binaries to flip
// (Fischetti and Lodi 2003). Proximity search demands a real gain, and minimises the flips in place
// of the cost (Fischetti and Monaci 2014). The zero objective lets presolve fix far more, and takes
// any solution.
#pragma once

#include <optional>

#include "mip/heuristics/heuristic.h"
#include "mip/heuristics/neighbourhoods.h"
#include "mip/heuristics/sub_mip.h"
#include "mip/node/node_solver.h"

namespace lp_solve {

// Returns the best improving point that it finds. The solver may be at any node, and stays as it
// is.
std::optional<ColVector<double>> search_neighbourhoods(Heuristic heuristic,
                                                       const NeighbourhoodCentre& centre,
                                                       NeighbourhoodSize& size,
                                                       const NodeSolver& solver,
                                                       SubMipRunner& sub_mips, Random& random);

}  // namespace lp_solve
