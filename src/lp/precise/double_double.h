// A number of about 32 digits, kept as the unevaluated sum of two doubles (Dekker 1971). It uses
// only plain double operations, so it gives the same bits on every processor. It also estimates its
// own error, so that a sum of which nothing but error is left becomes an exact zero.
#pragma once

#include <algorithm>
#include <cmath>
#include <compare>

namespace lp_solve {

class DoubleDouble {
 public:
  DoubleDouble(double value = 0) : high_(value) {}  // may be infinite, but then only compared

  double rounded() const { return high_; }
  double magnitude() const { return std::abs(high_); }
  double error() const { return error_; }

  friend bool operator==(const DoubleDouble& a, const DoubleDouble& b) {
    return a.high_ == b.high_ && a.low_ == b.low_;
  }
  friend std::partial_ordering operator<=>(const DoubleDouble& a, const DoubleDouble& b) {
    return a.high_ != b.high_ ? a.high_ <=> b.high_ : a.low_ <=> b.low_;
  }

  DoubleDouble operator-() const { return {{-high_, -low_}, error_}; }

  friend DoubleDouble operator+(const DoubleDouble& a, const DoubleDouble& b) {
    const DoubleDouble sum(plain_sum(a, b), std::max(a.error_, b.error_));
    // The estimate grows too fast over many steps, so it counts only where most digits cancel.
    const double lost = std::min(error_margin * sum.error_, widest_cancellation * a.magnitude());
    return sum.magnitude() <= lost ? DoubleDouble() : sum;
  }
  friend DoubleDouble operator-(const DoubleDouble& a, const DoubleDouble& b) { return a + -b; }

  friend DoubleDouble operator*(const DoubleDouble& a, const DoubleDouble& b) {
    const Parts highs = exact_product(a.high_, b.high_);
    return {exact_sum(highs.high, highs.low + (a.high_ * b.low_ + a.low_ * b.high_)),
            std::max(a.magnitude() * b.error_, b.magnitude() * a.error_)};
  }
  friend DoubleDouble operator/(const DoubleDouble& a, const DoubleDouble& b) {
    const double quotient = a.high_ / b.high_;
    return {exact_sum(quotient, plain_sum(a, b * -quotient).high / b.high_),
            std::max(a.error_, std::abs(quotient) * b.error_) / b.magnitude()};
  }

 private:
  static constexpr double last_bit = 0x1p-104;
  static constexpr double error_margin = 1000;
  static constexpr double widest_cancellation = 1e-13;

  struct Parts {
    double high;
    double low;
  };

  DoubleDouble(Parts parts, double inherited_error)
      : high_(parts.high),
        low_(parts.low),
        error_(std::max(inherited_error, last_bit * std::abs(parts.high))) {}

  static Parts exact_sum(double a, double b) {
    const double sum = a + b;
    const double absorbed = sum - a;
    return {sum, (a - (sum - absorbed)) + (b - absorbed)};
  }
  static Parts plain_sum(const DoubleDouble& a, const DoubleDouble& b) {
    const Parts highs = exact_sum(a.high_, b.high_);
    return exact_sum(highs.high, highs.low + (a.low_ + b.low_));
  }
  // Two halves of 26 bits, whose products are exact.
  static Parts split(double value) {
    const double shifted = (0x1p27 + 1) * value;
    const double high = shifted - (shifted - value);
    return {high, value - high};
  }
  static Parts exact_product(double a, double b) {
    const double product = a * b;
    const auto [a_high, a_low] = split(a);
    const auto [b_high, b_low] = split(b);
    return {product, a_high * b_high - product + a_high * b_low + a_low * b_high + a_low * b_low};
  }

  double high_;
  double low_ = 0;
  double error_ = 0;
};

}  // namespace lp_solve
