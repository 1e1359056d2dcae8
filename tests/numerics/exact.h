// The true answer to a small problem: Bland's simplex in rational arithmetic, for every choice of
// the integer columns, which must be bounded. It shares no code with the solver.
#pragma once

#include "lp_solve/problem.h"
#include "lp_solve/result.h"

namespace lp_solve {

struct Truth {
  Status status = Status::infeasible;  // or optimal, or unbounded
  double objective = infinity;
  double objective_terms = 0;  // the sum of their magnitudes
};

Truth solve_exactly(const Problem& problem);

}  // namespace lp_solve
