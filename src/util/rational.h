// Integers and fractions of any length, by GMP, and the ways between them and doubles.
#pragma once

#include <gmpxx.h>

namespace lp_solve {

using Integer = mpz_class;
using Rational = mpq_class;

// Returns the decimal that a finite number of the model stands for, or the very value of a long
// number (util/decimal.h).
Rational rational_of(double datum);

// Says whether rational_of() gives this very value for its nearest double.
bool is_datum(const Rational& value);

// Rounds to the nearest double, and ties to the even one. Too large a value becomes infinite.
double nearest_double(const Rational& value);
// Does the same for a fraction that need not be in lowest terms. The denominator must be positive.
double nearest_double(const Integer& numerator, const Integer& denominator);
// These round to the double on one side.
double double_below(const Rational& value);
inline double double_above(const Rational& value) { return 0 - double_below(-value); }

inline bool is_integral(const Rational& value) { return value.get_den() == 1; }
Integer floor_of(const Rational& value);
Integer ceiling_of(const Rational& value);
Rational in_lowest_terms(const Integer& numerator, const Integer& denominator);

// Raises `multiple` to the least common multiple of itself and the value's denominator.
void include_denominator(Integer& multiple, const Rational& value);
// Multiplies the value by a multiple of its denominator.
Integer integral_multiple(const Rational& value, const Integer& multiple);
// Returns the greatest number of which both are integer multiples, or 0 if both are 0.
Rational common_divisor(const Rational& first, const Rational& second);

// These make no temporary number, as `target += first * second` does.
inline void add_product(Integer& target, const Integer& first, const Integer& second) {
  mpz_addmul(target.get_mpz_t(), first.get_mpz_t(), second.get_mpz_t());
}
inline void subtract_product(Integer& target, const Integer& first, const Integer& second) {
  mpz_submul(target.get_mpz_t(), first.get_mpz_t(), second.get_mpz_t());
}

// Counts the machine words of a number.
inline int length_of(const Integer& number) {
  return static_cast<int>(mpz_size(number.get_mpz_t()));
}

}  // namespace lp_solve
