// Recognising integers and simple fractions among doubles.
#pragma once

#include <cmath>
#include <span>

namespace lp_solve {

// Ties go to the even neighbour. Unlike std::round, this compiles to a few instructions.
inline double nearest_integer(double value) { return std::rint(value) + 0.0; }
inline double distance_to_integer(double value) { return std::abs(value - std::rint(value)); }
inline bool is_odd(double integer) { return distance_to_integer(integer / 2) != 0; }

// The least denominator, among the convergents of the value's continued fraction, that makes it
// integral to within the tolerance or round-off. It is 0 if there is none up to `max_denominator`.
double denominator_of(double value, double max_denominator, double tolerance = 0);

// The largest number of which all the values are integer multiples, if each is a fraction with a
// common denominator of at most `max_denominator`. Otherwise, or if all are zero, 0.
double common_divisor(std::span<const double> values, double max_denominator);

}  // namespace lp_solve
