#include "util/rational.h"

#include <bit>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>

#include "util/decimal.h"

namespace lp_solve {

Rational rational_of(double datum) {
  const std::optional<ShortDecimal> decimal = short_decimal_of(datum);
  if (!decimal || decimal->excess == 0) return {datum};
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(decimal->places));
  const Rational digits(decimal->digits);
  return decimal->places > 0 ? Rational(digits / power) : Rational(digits * power);
}

bool is_datum(const Rational& value) {
  const double nearest = nearest_double(value);
  return std::isfinite(nearest) && rational_of(nearest) == value;
}

double nearest_double(const Rational& value) {
  constexpr double largest = std::numeric_limits<double>::max();
  const double infinite = std::copysign(std::numeric_limits<double>::infinity(), sgn(value));
  const double inner = value.get_d();  // rounded towards zero
  if (!std::isfinite(inner)) return infinite;
  if (value == inner) return inner;

  const double outer = std::nextafter(inner, infinite);
  const double step = std::abs(inner) == largest ? 0x1p971 : std::abs(outer - inner);
  const int against_half = cmp(Rational(2 * abs(value - inner)), step);
  const bool is_inner_even = (std::bit_cast<std::uint64_t>(inner) & 1) == 0;
  return against_half < 0 || (against_half == 0 && is_inner_even) ? inner : outer;
}

}  // namespace lp_solve
