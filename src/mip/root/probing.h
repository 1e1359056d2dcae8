// Probing (Savelsbergh 1994): each value of a binary is tried and propagated. A value that fails
// fixes the binary, a bound that both values imply is global, a column that both values fix is a
// function of the binary, and whatever else follows is recorded as an implication.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cliques/clique_table.h"
#include "mip/cliques/variable_bounds.h"
#include "mip/node/subproblem.h"

namespace lp_solve {

struct Implications {
  CliqueTable cliques;
  VariableBounds variable_bounds;
};

// col = if_zero + (if_one - if_zero) * binary
struct Equivalence {
  Col col;
  Col binary;
  double if_zero;
  double if_one;
};

// The subproblem must be at level 0, where the fixings go. Each success adds to the work limit.
std::vector<Equivalence> probe(Subproblem& subproblem, Implications& implications,
                               std::int64_t work_limit, const StopCondition& stop);

}  // namespace lp_solve
