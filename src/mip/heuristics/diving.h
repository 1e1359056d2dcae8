// A dive follows one path down the tree, choosing its branches to reach a solution and not to
// prove a bound (Berthold 2006). After a dead end it tries the other child, once. On an expensive
// LP it takes several branches between solves.
#pragma once

#include <cstdint>

#include "mip/branching/pseudocosts.h"
#include "mip/relaxation/subproblem.h"

namespace lp_solve {

enum class DiveRule {
  largest_value,  // raise the column that is nearest to its ceiling
  fewest_locks,   // go the way that can break the fewest rows
  pseudocost,     // go the way that is much cheaper than the other
  vector_length,  // pay the least for each row that the column is in
  guided,         // head for the incumbent
};

enum class DiveEnd { solution, dead_end, out_of_work };

struct DiveResult {
  ColVector<double> point;  // the last optimum of the LP
  DiveEnd end;
};

// The subproblem's values must be its LP's optimum, and it comes back at the same level with
// another basis. Only the guided rule reads the incumbent.
DiveResult dive(Subproblem& subproblem, DiveRule rule, const Pseudocosts& pseudocosts,
                const ColVector<double>& incumbent_values, std::int64_t work_limit);

}  // namespace lp_solve
