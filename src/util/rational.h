// Fractions of any length, by GMP, and the ways between them and doubles.
#pragma once

#include <gmpxx.h>

namespace lp_solve {

using Rational = mpq_class;

// Returns the decimal that a finite number of the model stands for, or the very value of a long
// number (util/decimal.h).
Rational rational_of(double datum);

// Says whether rational_of() gives this very value for its nearest double.
bool is_datum(const Rational& value);

// Rounds to the nearest double, and ties to the even one. Too large a value becomes infinite.
double nearest_double(const Rational& value);

}  // namespace lp_solve
