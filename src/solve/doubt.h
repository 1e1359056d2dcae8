// Whether the simplex's verdict on an LP is beyond doubt. Its tolerances are absolute and apply to
// the scaled LP, so its proofs are judged again here, in a way that no choice of units affects.
// A tiny LP is held to the last digits, since a second opinion on it costs next to nothing.
#pragma once

#include "lp/simplex/simplex.h"
#include "lp_solve/problem.h"
#include "model/lp_solution.h"

namespace lp_solve {

bool is_surely_optimal(const Problem& problem, const LpSolution& solution);
bool is_surely_infeasible(const Problem& problem, const Simplex& simplex);
bool is_surely_unbounded(const Problem& problem, const Simplex& simplex);

}  // namespace lp_solve
