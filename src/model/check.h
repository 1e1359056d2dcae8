// The final check of every answer. It uses only the problem's own numbers and compensated sums, and
// nothing that the solver has computed on the way.
#pragma once

#include "lp_solve/problem.h"
#include "model/lp_solution.h"
#include "util/error_tracking_sum.h"

namespace lp_solve {

// A bound may be passed by this much, times the bound's magnitude if that is above 1.
constexpr double feasibility_tolerance = 1e-6;
// The same for a dual value of the wrong sign, beside the column's cost.
constexpr double optimality_tolerance = 1e-6;

double objective_value(const Problem& problem, const ColVector<double>& values);
RowVector<double> row_activities(const Problem& problem, const ColVector<double>& values);
ColVector<double> reduced_costs_of(const Problem& problem, const RowVector<double>& duals);

// Within the feasibility tolerance, and the given noise on top of it.
bool lies_within(double value, double lower, double upper, double noise = 0);

// Returns by how much an activity passes its bounds, beyond what the rounding of its terms
// explains.
double violation_beyond_error(const ErrorTrackingSum& activity, double lower, double upper);
// Returns the largest such violation of any row, or 0.
double largest_row_violation(const Problem& problem, const ColVector<double>& values);

// Rows and bounds only. A semi-continuous column may also be exactly zero.
bool meets_rows_and_bounds(const Problem& problem, const ColVector<double>& values);

// Also integrality, which must be exact, and the sets, in which only an exact zero counts as zero.
bool is_feasible(const Problem& problem, const ColVector<double>& values);

// Whether the values are feasible and the duals prove them optimal for the linear relaxation.
bool is_optimal(const Problem& problem, const ColVector<double>& values,
                const RowVector<double>& duals);

// The following judge a proof by how far each variable could move, so that a tiny coefficient on a
// huge range counts. A sum is taken for zero if it is at most `cancellation` times its terms.

// By how much the duals leave room for the optimum to differ from the values' objective.
double duality_gap(const Problem& problem, const ColVector<double>& values,
                   const RowVector<double>& duals, double cancellation);

// Whether the rows, added up with multipliers that have the signs of duals, ask for more than the
// columns' bounds can give (Farkas 1902).
bool proves_infeasible(const Problem& problem, const RowVector<double>& multipliers,
                       double cancellation);

// Whether the objective falls along the ray, and no row or bound ever stops it.
bool is_improving_ray(const Problem& problem, const ColVector<double>& ray,
                      double cancellation = 1e-9);

}  // namespace lp_solve
