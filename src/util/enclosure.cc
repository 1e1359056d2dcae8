#include "util/enclosure.h"

#include <limits>

#include "util/decimal.h"

namespace lp_solve {

void Enclosure::read_as_decimal() {
  const std::optional<ShortDecimal> decimal = short_decimal_of(high_);
  if (decimal) low_ = decimal->excess;
  if (low_ != 0) round_off_ = last_digit * std::abs(high_);
  if (!decimal || decimal->may_be_long()) uncertainty_ = long_number_error * std::abs(high_);
}

std::optional<double> Enclosure::as_datum() const {
  if (uncertainty_ != 0 || !std::isfinite(high_)) return std::nullopt;
  if (low_ == 0 && round_off_ == 0 && is_small_integer(high_)) return high_ + 0.0;
  const double datum = nearest();
  if (!(*this - Enclosure(datum)).is_zero()) return std::nullopt;
  return datum;
}

double Enclosure::upper() const {
  if (const std::optional<double> datum = as_datum()) return *datum;
  // The last term keeps the result above the value even when it is read as a decimal.
  const double bound =
      high_ + (low_ + radius() + 3 * unit_round_off * (std::abs(high_) + radius()));
  return std::isnan(bound) ? std::numeric_limits<double>::infinity() : bound;
}

Enclosure operator/(const Enclosure& a, const Enclosure& b) {
  const double quotient = a.high_ / b.high_;
  const Enclosure remainder = a - b.times_exactly(quotient);
  const double correction = remainder.high_ / b.high_;
  const double least_divisor = std::abs(b.high_) - b.radius();
  return {exact_sum(quotient, correction), remainder.uncertainty_ / least_divisor,
          remainder.round_off_ / least_divisor + 4 * unit_round_off * std::abs(correction)};
}

}  // namespace lp_solve
