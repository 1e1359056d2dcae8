// Factors that bring the matrix's entries near 1, so that one tolerance suits every row and column.
// The scaled entry is rows[r] * entry * cols[c], and the scaled cost is objective * cost * cols[c].
// The methods are compared by Tomlin (1975); the least-squares one is Curtis and Reid's (1972).
#pragma once

#include "lp_solve/options.h"
#include "lp_solve/problem.h"
#include "lp_solve/result.h"

namespace lp_solve {

ScaleFactors choose_scale_factors(const Problem& problem, const ScalingOptions& options);

// The factor that brings costs, already scaled by column, near 1.
double choose_objective_factor(const ColVector<double>& costs,
                               const ColVector<double>& col_factors);

// Scaling by a power of two makes no rounding error.
double nearest_power_of_two(double positive);

}  // namespace lp_solve
