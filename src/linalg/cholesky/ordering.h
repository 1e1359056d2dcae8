// Looks for an order of elimination with a cheap factor.
#pragma once

#include <optional>
#include <vector>

#include "linalg/cholesky/graph.h"
#include "linalg/cholesky/supernodes.h"
#include "linalg/cholesky/work_budget.h"

namespace lp_solve {

// Returns the graph of the `kept` nodes once the others are eliminated, or nothing if that is huge
// or the budget runs out. The others must not be neighbours of each other.
std::optional<SymmetricGraph> graph_among(const std::vector<int>& kept, const SymmetricGraph& graph,
                                          WorkBudget& budget);

enum class OrderingMethod { minimum_fill, nested_dissection };

// The nodes that `goes_first` marks must not be neighbours of each other. Returns nothing if the
// budget runs out, or if a factorization would surely take more than `most_work`.
std::optional<Supernodes> find_order(const SymmetricGraph& graph, std::vector<bool> goes_first,
                                     OrderingMethod method, double most_work, WorkBudget& budget);

}  // namespace lp_solve
