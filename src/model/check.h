// The final check of every answer. It uses only the problem's own numbers, and nothing that the
// solver has computed on the way. Its tolerances are in model/tolerances.h.
#pragma once

#include "lp_solve/problem.h"
#include "model/tolerances.h"
#include "util/enclosure.h"

namespace lp_solve {

// These two read the values as decimals too, and round once.
double objective_value(const Problem& problem, const ColVector<double>& values);
RowVector<double> correctly_rounded_activities(const Problem& problem,
                                               const ColVector<double>& values);
// This is quicker, but may be off by the rounding of the terms.
RowVector<double> row_activities(const Problem& problem, const ColVector<double>& values);

ColVector<double> reduced_costs_of(const Problem& problem, const RowVector<double>& duals);

// Within the tolerance, times the bound's magnitude if that is above 1, and the noise on top of it.
bool lies_within(double value, double lower, double upper, double noise = 0,
                 double tolerance = feasibility_tolerance);

// Returns by how much an activity surely passes its bounds. It is at most 0 if it may meet them.
double certain_violation(const Enclosure& activity, double lower, double upper);

// Says whether no row has a larger such violation than this. The value of a continuous column
// stands for any number that rounds to it, while rows of integer columns and short decimals are
// judged exactly.
bool meets_rows_within(const Problem& problem, const ColVector<double>& values, double violation);

// Rows and bounds only. A semi-continuous column may also be exactly zero.
bool meets_rows_and_bounds(const Problem& problem, const ColVector<double>& values,
                           double tolerance = feasibility_tolerance);

// Also integrality, which must be exact, and the sets, in which only an exact zero counts as zero.
bool is_feasible(const Problem& problem, const ColVector<double>& values);

// Whether the values are feasible and the duals prove them optimal for the linear relaxation.
bool is_optimal(const Problem& problem, const ColVector<double>& values,
                const RowVector<double>& duals);

// Whether the objective falls along the ray, and no row or bound ever stops it. A row's rate is
// taken for zero if it is at most `cancellation` times its terms.
bool is_improving_ray(const Problem& problem, const ColVector<double>& ray,
                      double cancellation = negligible_violation);

}  // namespace lp_solve
