// Branch and cut on one presolved problem: the order in which the root and the tree take turns.
// Effort follows difficulty. A short plain search comes first, and only a problem that survives it
// pays for probing, cuts and the expensive heuristics.
#pragma once

#include <functional>

#include "mip/root/root_solver.h"
#include "mip/tree/search_state.h"
#include "mip/tree/tree_search.h"

namespace lp_solve {

// Runs until `state` is over. Its outcome then says why. If the quick search leaves the problem
// open and `has_structure` holds, it ends with a restart, so that the caller can use that
// structure.
void branch_and_cut(RootSolver& root, TreeSearch& tree, SearchState& state,
                    const std::function<bool()>& has_structure);

}  // namespace lp_solve
