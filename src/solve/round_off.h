// Tells round-off from true small numbers, and replaces it by zero. A number is round-off only if
// it is negligible beside the terms that it is added to or made from, so a small-scaled model keeps
// its values.
#pragma once

#include "lp_solve/problem.h"
#include "lp_solve/result.h"

namespace lp_solve {

// Zeroes the values that are round-off, and rounds those within a few bits of an integer. Feasible
// values stay feasible.
void clean_values(const Problem& problem, double tolerance, ColVector<double>& values);

double clean_objective(const Problem& problem, double tolerance, const ColVector<double>& values);

// Cleans the values and any duals, and then the objective, activities and reduced costs, which must
// match them.
void clean_result(const Problem& problem, double tolerance, Result& result);

}  // namespace lp_solve
