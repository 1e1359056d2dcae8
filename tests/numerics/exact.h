// The true answer to a small problem: Bland's simplex in rational arithmetic, for every choice of
// the integer columns, which must be bounded. It shares no code with the solver.
#pragma once

#include "lp_solve/problem.h"
#include "lp_solve/result.h"
#include "model/exact_problem.h"

namespace lp_solve {

struct Truth {
  Status status = Status::infeasible;  // or optimal, or unbounded
  double objective = infinity;
  double objective_terms = 0;  // the sum of their magnitudes
  Rational exact_objective{};
};

// Takes the bits of each double as they are.
Truth solve_exactly(const Problem& problem);
// `kinds` gives the integers, the semi-continuous columns and the sets.
Truth solve_exactly(const Problem& kinds, const ExactProblem& problem);

}  // namespace lp_solve
