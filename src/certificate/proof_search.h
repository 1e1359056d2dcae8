// Writes the tree of a proof. The optimum is known by now, so the order of the nodes does not
// matter, and depth first lets each step be written as it is found. The nodes are solved by the
// search's own node solver, with only the techniques whose steps can be written: propagation, and
// LPs.
#pragma once

#include <optional>

#include "certificate/leaf_prover.h"
#include "mip/search_result.h"

namespace lp_solve {

// Assumptions of level 0 are the caller's. Returns nothing if it is stopped, or if it meets a node
// that it can neither close nor split.
std::optional<Conclusion> search_for_proof(const ProvedProblem& problem, ViprWriter& writer,
                                           SearchLimits limits, const StopCondition& stop,
                                           Statistics& statistics);

}  // namespace lp_solve
