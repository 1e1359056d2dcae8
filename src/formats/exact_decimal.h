// A number of a model file, or a sum or product of such numbers, that has not been rounded. A
// double stands for the shortest decimal that reads back as it, which is the number as written if
// that has up to 15 digits (util/decimal.h). A result that may need more digits is wide, and is
// kept by GMP.
//
// A wide number keeps its leading 1000 digits, so no operation costs more than a fixed amount. That
// is enough for any sum of doubles, and for a product of 58 factors of 17 digits. A number that has
// lost digits so is cut, as is all that is computed from it. Infinity and NaN behave as they do in
// doubles.
#pragma once

#include <limits>
#include <memory>
#include <string>
#include <string_view>

#include "formats/text/numbers.h"
#include "util/rational.h"

namespace lp_solve {

class ExactDecimal {
 public:
  ExactDecimal() = default;
  explicit ExactDecimal(double number) : number_(number) {}
  // Keeps the digits that a double would lose. The text must be a number to parse_number.
  explicit ExactDecimal(std::string_view text);

  ExactDecimal(const ExactDecimal& other) : number_(other.number_) {
    if (other.wide_) copy_digits(other);
  }
  ExactDecimal(ExactDecimal&&) = default;
  ExactDecimal& operator=(const ExactDecimal& other) { return *this = ExactDecimal(other); }
  ExactDecimal& operator=(ExactDecimal&&) = default;

  bool is_wide() const { return wide_ != nullptr; }
  bool is_cut() const;
  bool is_zero() const { return number_ == 0; }
  bool is_one() const { return number_ == 1; }
  bool is_minus_one() const { return number_ == -1; }
  // Whether the nearest double is finite in a file, which is below 1e30.
  bool is_finite() const { return is_finite_number(number_) || (wide_ && is_wide_finite()); }

  // Rounds to the nearest double, and ties to the even one.
  double nearest() const { return wide_ ? round_wide() : number_; }
  // Returns every digit, with no exponent. The number must be finite as a double.
  std::string text() const;
  Rational fraction() const;  // likewise

  void negate() {
    number_ = -number_;
    if (wide_) negate_wide();
  }
  void operator+=(const ExactDecimal& term) {
    if (!term.is_zero()) add(term);
  }
  void operator*=(const ExactDecimal& factor) {
    if (!factor.is_one()) multiply(factor);
  }
  friend ExactDecimal operator-(ExactDecimal a, const ExactDecimal& b) {
    if (b.is_zero()) return a;
    a.negate();
    a += b;
    a.negate();
    return a;
  }

  // Returns the double that is nearest to the quotient. The divisor must be finite and not round to
  // zero. A dividend of 1e30 or more counts as infinite.
  friend double nearest_quotient(const ExactDecimal& dividend, const ExactDecimal& divisor) {
    return divisor.is_one() ? as_written(dividend.nearest()) : dividend.divided_by(divisor);
  }

 private:
  struct Wide;
  struct WideDeleter {
    void operator()(Wide* wide) const;
  };

  // A wide number has this as its double, so that it equals none.
  static constexpr double wide_mark = std::numeric_limits<double>::quiet_NaN();

  void copy_digits(const ExactDecimal& other);
  bool is_wide_finite() const;
  double round_wide() const;
  void negate_wide();
  void add(const ExactDecimal& term);
  void multiply(const ExactDecimal& factor);
  double divided_by(const ExactDecimal& divisor) const;

  bool overflows() const;
  Wide widened() const;
  void assign(Wide value);

  double number_ = 0;
  std::unique_ptr<Wide, WideDeleter> wide_;  // never zero, unless it is cut
};

}  // namespace lp_solve
