// Solves an LP exactly, from scratch. Presolve and the simplex work in doubles and propose a basis.
#pragma once

#include "lp/exact/exact_solution.h"
#include "model/exact_problem.h"
#include "util/stop_condition.h"

namespace lp_solve {

ExactSolution solve_exact_lp(const ExactProblem& problem, const StopCondition& stop);

}  // namespace lp_solve
