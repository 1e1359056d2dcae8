// Undoes a presolve's reductions, last first.
#pragma once

#include "lp_solve/problem.h"
#include "model/lp_solution.h"

namespace lp_solve {

class Postsolve {
 public:
  // Feasible values of the reduced problem become feasible values of the original, at the same
  // cost.
  ColVector<double> restore_values(const ColVector<double>& reduced) const;

  // For a linear problem: an optimal basic solution becomes an optimal basic solution.
  LpSolution restore_solution(const Problem& original, const LpSolution& reduced) const;

  Col original_col(Col reduced) const;
  Row original_row(Row reduced) const;
};

}  // namespace lp_solve
