// Splits a graph by a small separator, and then its parts in turn (George 1973). Each separator is
// found on a coarsened graph and improved on the way back (Karypis and Kumar 1998), by moves of
// single nodes (Fiduccia and Mattheyses 1982; Ashcraft and Liu 1994). Only the top levels are
// dissected: below them a greedy order does as well.
#pragma once

#include <vector>

#include "linalg/cholesky/graph.h"
#include "linalg/cholesky/work_budget.h"

namespace lp_solve {

// Returns a stage for each node: 0 within the parts, and for a separator a higher one than for
// anything that it separates. It leaves parts whole once the budget runs out.
std::vector<int> dissect(const SymmetricGraph& graph, WorkBudget& budget);

}  // namespace lp_solve
