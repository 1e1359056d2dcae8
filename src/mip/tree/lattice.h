// Proves that rows have no integer solution by divisibility alone. Branching cannot: over unbounded
// columns, 6 u - 10 v = 7 has an LP solution in every one of infinitely many nodes. Each row is
// scaled to integer coefficients and its sides rounded, and the equations are then solved over the
// integers by Euclid's algorithm on the columns (Schrijver 1986, chapter 5), ignoring bounds.
#pragma once

#include "model/bounded_problem.h"

namespace lp_solve {

// Returns true if it finds such a proof. It gives up when the numbers or the system grow too large.
bool lacks_integer_solution(const BoundedProblem& model);

}  // namespace lp_solve
