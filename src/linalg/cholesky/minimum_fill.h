// A greedy order of elimination. It works on the quotient graph with approximate degrees (Amestoy,
// Davis and Duff 1996), and takes next the node that causes the least fill for its size (Rothberg
// and Eisenstat 1998). Unlike a library's, it counts its work, heeds a stop, and gives up on a
// factor as soon as that is sure to be too expensive.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linalg/cholesky/graph.h"
#include "linalg/cholesky/work_budget.h"

namespace lp_solve {

// Returns the nodes in their order, or nothing if the budget runs out or a factorization would take
// more than `most_multiplications`. If `stages` is not empty, it numbers the nodes from 0, and
// lower stages come first.
std::optional<std::vector<int>> order_by_minimum_fill(const SymmetricGraph& graph,
                                                      std::span<const int> stages,
                                                      double most_multiplications,
                                                      WorkBudget& budget);

}  // namespace lp_solve
