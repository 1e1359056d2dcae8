// A number of about 30 digits, with a bound on its distance from the true one (midpoint-radius
// arithmetic; Rump 1999). The midpoint is the sum of two doubles (Dekker 1971).
//
// The bound has two parts. The uncertainty comes from long numbers in the data (util/decimal.h),
// and is zero without them. The round-off comes from the arithmetic, and is about 1e-30 of the
// terms. Results that differ by no more than their round-off count as equal, so 0.1 + 0.2 is 0.3.
#pragma once

#include <cmath>
#include <optional>

#include "util/exact_arithmetic.h"

namespace lp_solve {

class Enclosure {
 public:
  Enclosure() = default;
  // Reads a finite number of the model, as the decimal that it stands for.
  explicit Enclosure(double datum) : high_(datum) {
    if (!is_small_integer(datum)) read_as_decimal();
  }
  // Takes the bits of a computed number as they are.
  static Enclosure exactly(double high, double low = 0) { return {exact_sum(high, low), 0, 0}; }

  // Returns the double that is nearest to the midpoint, or zero if that is mere round-off.
  double nearest() const { return std::abs(high_) <= round_off_ ? 0 : high_; }
  double uncertainty() const { return uncertainty_; }
  double round_off() const { return round_off_; }
  double radius() const { return uncertainty_ + round_off_; }
  Enclosure midpoint() const { return {{high_, low_}, 0, round_off_}; }
  Enclosure widened(double error) const {
    return {{high_, low_}, uncertainty_ + error, round_off_};
  }

  // Returns the number of the model that stands for exactly this value, if there is one.
  std::optional<double> as_datum() const;
  // These round outward, to numbers of the model. They lose nothing where as_datum() has a result.
  double lower() const { return -(-*this).upper() + 0.0; }
  double upper() const;

  bool may_be_zero() const { return std::abs(high_) <= radius(); }
  bool is_zero() const { return uncertainty_ == 0 && may_be_zero(); }
  bool is_integer() const { return fraction().is_zero(); }
  // Returns the difference from the nearest integer.
  Enclosure fraction() const { return *this - exactly(std::rint(high_)); }

  Enclosure operator-() const { return {{-high_, -low_}, uncertainty_, round_off_}; }
  friend Enclosure operator+(const Enclosure& a, const Enclosure& b) {
    const auto [sum, error] = exact_sum(a.high_, b.high_);
    const double lows = a.low_ + b.low_;
    const double lost = lows == 0 ? 0 : last_digit * (std::abs(a.high_) + std::abs(b.high_));
    return {exact_sum(sum, error + lows), a.uncertainty_ + b.uncertainty_,
            a.round_off_ + b.round_off_ + lost};
  }
  friend Enclosure operator-(const Enclosure& a, const Enclosure& b) { return a + -b; }
  friend Enclosure operator*(const Enclosure& a, const Enclosure& b) {
    const auto [product, error] = exact_product(a.high_, b.high_);
    const double lows = a.high_ * b.low_ + a.low_ * b.high_;
    const double a_size = std::abs(a.high_);
    const double b_size = std::abs(b.high_);
    return {exact_sum(product, error + lows),
            a_size * b.uncertainty_ + (b_size + b.uncertainty_) * a.uncertainty_,
            a_size * b.round_off_ + b_size * a.round_off_ +
                (lows == 0 ? 0 : last_digit * std::abs(product))};
  }
  // Multiplies by a computed number, taken as it is.
  Enclosure times_exactly(double factor) const {
    const double size = std::abs(factor);
    const auto [product, error] = exact_product(high_, factor);
    const double lost = low_ == 0 ? 0 : last_digit * std::abs(product);
    return {exact_sum(product, error + low_ * factor), size * uncertainty_,
            size * round_off_ + lost};
  }
  // The divisor must be far from zero, beside its radius.
  friend Enclosure operator/(const Enclosure& a, const Enclosure& b);
  void operator+=(const Enclosure& term) { *this = *this + term; }
  void operator-=(const Enclosure& term) { *this = *this - term; }

 private:
  static constexpr double last_digit = 0x1p-102;

  Enclosure(ExactResult midpoint, double uncertainty, double round_off)
      : high_(midpoint.rounded),
        low_(midpoint.error),
        uncertainty_(uncertainty),
        round_off_(round_off) {}
  void read_as_decimal();

  double high_ = 0;
  double low_ = 0;
  double uncertainty_ = 0;
  double round_off_ = 0;
};

// Multiplies two numbers of the model.
inline Enclosure product_of(double first, double second) {
  return Enclosure(first) * Enclosure(second);
}

// Divides two numbers of the model. Equal ones cancel exactly, even if they are long.
inline Enclosure quotient_of(double dividend, double divisor) {
  if (std::abs(dividend) == std::abs(divisor)) return Enclosure(dividend / divisor);
  return Enclosure(dividend) / Enclosure(divisor);
}

}  // namespace lp_solve
