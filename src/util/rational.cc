#include "util/rational.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>

#include "util/decimal.h"

namespace lp_solve {
namespace {

constexpr int double_bits = std::numeric_limits<double>::digits;
constexpr int last_subnormal_bit = -1074;

std::int64_t bit_count(const Integer& number) {
  return static_cast<std::int64_t>(mpz_sizeinbase(number.get_mpz_t(), 2));
}

}  // namespace

Rational rational_of(double datum) {
  const std::optional<ShortDecimal> decimal = short_decimal_of(datum);
  if (!decimal) return {datum};
  Rational value(static_cast<std::int64_t>(decimal->digits));
  if (decimal->places == 0) return value;
  mpz_ui_pow_ui(value.get_den_mpz_t(), 10, std::abs(decimal->places));
  if (decimal->places < 0) return {value.get_num() * value.get_den()};
  value.canonicalize();
  return value;
}

bool is_datum(const Rational& value) {
  const double nearest = nearest_double(value);
  return std::isfinite(nearest) && rational_of(nearest) == value;
}

double nearest_double(const Rational& value) {
  return nearest_double(value.get_num(), value.get_den());
}

double nearest_double(const Integer& numerator, const Integer& denominator) {
  if (sgn(numerator) == 0) return 0;
  if (bit_count(numerator) <= double_bits && bit_count(denominator) <= double_bits)
    return numerator.get_d() / denominator.get_d();

  // Divide to two or three more bits than a double keeps, and then round those off.
  const std::int64_t exponent = std::max<std::int64_t>(
      bit_count(numerator) - bit_count(denominator) - double_bits - 2, last_subnormal_bit - 2);
  if (exponent > std::numeric_limits<double>::max_exponent)
    return sgn(numerator) * std::numeric_limits<double>::infinity();
  Integer quotient = abs(numerator) << std::max<std::int64_t>(-exponent, 0);
  Integer remainder = denominator << std::max<std::int64_t>(exponent, 0);
  mpz_tdiv_qr(quotient.get_mpz_t(), remainder.get_mpz_t(), quotient.get_mpz_t(),
              remainder.get_mpz_t());
  const int extra_bits = bit_count(quotient) > double_bits + 2 ? 3 : 2;
  const std::uint64_t bits = quotient.get_ui() | static_cast<std::uint64_t>(sgn(remainder));
  const std::uint64_t is_odd = bits >> extra_bits & 1;
  const std::uint64_t kept = (bits + (1U << (extra_bits - 1)) - 1 + is_odd) >> extra_bits;
  return sgn(numerator) *
         std::ldexp(static_cast<double>(kept), static_cast<int>(exponent) + extra_bits);
}

double double_below(const Rational& value) {
  const double nearest = std::min(nearest_double(value), std::numeric_limits<double>::max());
  if (std::isinf(nearest) || nearest <= value) return nearest;
  return std::nextafter(nearest, -std::numeric_limits<double>::infinity());
}

Integer floor_of(const Rational& value) {
  Integer floor;
  mpz_fdiv_q(floor.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return floor;
}

Integer ceiling_of(const Rational& value) { return -floor_of(-value); }

Rational in_lowest_terms(const Integer& numerator, const Integer& denominator) {
  Rational value(numerator, denominator);
  value.canonicalize();
  return value;
}

void include_denominator(Integer& multiple, const Rational& value) {
  if (!is_integral(value) && mpz_divisible_p(multiple.get_mpz_t(), value.get_den_mpz_t()) == 0)
    multiple = lcm(multiple, value.get_den());
}

Integer integral_multiple(const Rational& value, const Integer& multiple) {
  if (is_integral(value)) return value.get_num() * multiple;
  Integer product;
  mpz_divexact(product.get_mpz_t(), multiple.get_mpz_t(), value.get_den_mpz_t());
  product *= value.get_num();
  return product;
}

Rational common_divisor(const Rational& first, const Rational& second) {
  return {gcd(first.get_num(), second.get_num()), lcm(first.get_den(), second.get_den())};
}

}  // namespace lp_solve
