// The tolerance policy. Tolerances accept a point; they never justify a deduction.
//
// The promise: "infeasible" is wrong if any point meets the model exactly as written, and so is an
// optimum that such a point beats by more than the promised gap. So whatever excludes points must
// bound its own error and round outward by it. It may use a tolerance only to keep more points.
// util/decimal.h says what "as written" means for a double.
#pragma once

#include "util/decimal.h"
#include "util/exact_arithmetic.h"

namespace lp_solve {

// What "optimal" means, relative to the objective. An integral objective gets no gap at all.
constexpr double promised_gap = 1e-9;

// The final check lets a bound be passed by this much, times its magnitude if that is above 1. The
// search's deductions keep every point that is this near to their rows.
constexpr double feasibility_tolerance = 1e-6;

// The final check allows a dual value of the wrong sign of this much, beside its column's cost.
constexpr double optimality_tolerance = 1e-6;

// A solution of an integer model may break a row by this much, if no other values for the
// continuous columns do better. It is absolute, so that a large row cannot be off by a whole unit,
// and it tells `x <= 0.999999` from `x <= 1`.
constexpr double accepted_violation = feasibility_tolerance / 2;

// A point that is this near to every row and bound counts as feasible with no more ado. An LP is
// solved if the simplex finds such a point, even if there is no exact one.
constexpr double negligible_violation = 1e-9;

// The simplex goes on to this tolerance before its verdict is put to the proof.
constexpr double polished_tolerance = 1e-10;

// The simplex takes no tolerance below this, where round-off would pass for infeasibility.
constexpr double tightest_tolerance = 1e-11;

// A heuristic takes a value this near to an integer for integral.
constexpr double integrality_margin = feasibility_tolerance;

// A product of two numbers of the model, computed in doubles, is this near to the true one.
constexpr double term_error = 2 * long_number_error + unit_round_off;

// Returns the error of a plain sum of so many such products, as a share of their total magnitude.
constexpr double sum_error(double term_count) { return term_error + term_count * unit_round_off; }

}  // namespace lp_solve
