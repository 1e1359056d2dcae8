#include "formats/exact_decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <optional>
#include <utility>

#include "formats/text/words.h"
#include "util/enclosure.h"

namespace lp_solve {
namespace {

constexpr std::int64_t max_wide_digits = 1000;

// Every decimal of this many digits has a double of its own, unless it is next to underflow.
constexpr int short_digit_count = std::numeric_limits<double>::digits10;
constexpr double short_digits_limit = 1e15;
constexpr int largest_exponent = std::numeric_limits<double>::max_exponent10;
constexpr int least_exponent = std::numeric_limits<double>::min_exponent10;

// Most numbers are a whole count of millionths, and doubles add and multiply such counts exactly.
constexpr double million = 1e6;

// The count is so small that the sum of two is still short.
std::optional<double> millionths_in(double number) {
  const double count = std::rint(number * million);
  if (std::abs(count) < short_digits_limit / 2 && count / million == number) return count;
  return std::nullopt;
}

std::optional<double> short_product(double first, double second) {
  const std::optional<double> a = millionths_in(first);
  const std::optional<double> b = millionths_in(second);
  if (!a || !b) return std::nullopt;
  if (std::abs(*a * *b) < short_digits_limit) return *a * *b / (million * million);
  const double count = std::rint(first) == first ? first * *b : *a * second;
  const bool has_integer = std::rint(first) == first || std::rint(second) == second;
  if (has_integer && std::abs(count) < short_digits_limit) return count / million;
  return std::nullopt;
}

// Thirty digits of a quotient settle its rounding, unless it is next to a tie or a number is long.
std::optional<double> short_quotient(double dividend, double divisor) {
  const std::optional<double> first = millionths_in(dividend);
  const std::optional<double> second = millionths_in(divisor);
  if (first && second) return *first / *second;
  const Enclosure a(dividend);
  const Enclosure b(divisor);
  const bool is_tiny = std::min(std::abs(dividend), std::abs(divisor)) < 1 / written_infinity;
  if (is_tiny || a.uncertainty() != 0 || b.uncertainty() != 0) return std::nullopt;
  const Enclosure quotient = a / b;
  const Enclosure margin = Enclosure::exactly(4 * quotient.radius());
  if ((quotient - margin).nearest() != (quotient + margin).nearest()) return std::nullopt;
  return quotient.nearest();
}

mpz_class ten_to_the(std::int64_t exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

}  // namespace

// The number `digits * 10^exponent`.
struct ExactDecimal::Wide {
  mpz_class digits;
  std::int64_t exponent = 0;
  bool is_cut = false;

  static Wide from_text(std::string_view text) {
    const std::size_t mark = std::min(text.find_first_of("eEdD"), text.size());
    Wide number;
    if (mark < text.size()) {
      number.exponent = static_cast<std::int64_t>(number_or_nan(text.substr(mark + 1)));
    }
    std::string kept = text.starts_with('-') ? "-0" : "+0";
    bool after_point = false;
    for (const char c : text.substr(0, mark)) {
      after_point |= c == '.';
      if (!is_digit(c)) continue;
      if (after_point) --number.exponent;
      if (kept.size() == max_wide_digits + 2) {
        ++number.exponent;
        number.is_cut |= c != '0';
      } else if (c != '0' || kept.size() > 2) {
        kept += c;
      }
    }
    mpz_set_str(number.digits.get_mpz_t(), &kept[kept.front() == '-' ? 0 : 1], 10);
    return number;
  }

  // This may be one too many.
  std::int64_t digit_count() const {
    return static_cast<std::int64_t>(mpz_sizeinbase(digits.get_mpz_t(), 10));
  }
  // The number is below ten to this power, and at least a hundredth of that.
  std::int64_t magnitude() const { return exponent + digit_count(); }

  // Appends zeros, or drops the last digits.
  void set_exponent(std::int64_t target) {
    if (target < exponent) {
      digits *= ten_to_the(exponent - target);
    } else if (target >= magnitude()) {
      is_cut |= digits != 0;
      digits = 0;
    } else if (target > exponent) {
      mpz_class dropped = ten_to_the(target - exponent);
      mpz_tdiv_qr(digits.get_mpz_t(), dropped.get_mpz_t(), digits.get_mpz_t(), dropped.get_mpz_t());
      is_cut |= dropped != 0;
    }
    exponent = target;
  }

  double nearest() const {
    const std::string text = digits.get_str() + 'e' + std::to_string(exponent);
    double value = 0;
    if (std::from_chars(text.data(), end_of(text), value).ec == std::errc()) return value;
    return magnitude() < 0 ? 0 : sgn(digits) * std::numeric_limits<double>::infinity();
  }
};

void ExactDecimal::WideDeleter::operator()(Wide* wide) const { delete wide; }

ExactDecimal::ExactDecimal(std::string_view text) : number_(number_or_nan(text)) {
  const bool may_lose_digits = text.size() > short_digit_count || !std::isnormal(number_);
  if (may_lose_digits && number_ != 0 && std::isfinite(number_)) assign(Wide::from_text(text));
}

void ExactDecimal::copy_digits(const ExactDecimal& other) { wide_.reset(new Wide(*other.wide_)); }

ExactDecimal::Wide ExactDecimal::widened() const {
  if (wide_) return *wide_;
  std::array<char, 32> buffer{};
  char* const end =
      std::to_chars(buffer.begin(), buffer.end(), number_, std::chars_format::scientific).ptr;
  return Wide::from_text({buffer.data(), end});
}

void ExactDecimal::assign(Wide value) {
  const bool is_short = value.digit_count() <= short_digit_count &&
                        value.exponent >= least_exponent && value.magnitude() <= largest_exponent;
  if ((is_short || value.digits == 0) && !value.is_cut) {
    *this = ExactDecimal(value.nearest());
    return;
  }
  // The digit count may be one too many.
  value.set_exponent(std::max(value.exponent, value.magnitude() - max_wide_digits - 1));
  number_ = wide_mark;
  if (!wide_) wide_.reset(new Wide);
  *wide_ = std::move(value);
}

bool ExactDecimal::is_cut() const { return wide_ && wide_->is_cut; }

bool ExactDecimal::is_wide_finite() const {
  constexpr int surely_finite = 29;
  return wide_->magnitude() <= surely_finite || is_finite_number(wide_->nearest());
}

// Whether the number is NaN or beyond the range of a double.
bool ExactDecimal::overflows() const {
  return (!wide_ || wide_->magnitude() > largest_exponent) && !std::isfinite(nearest());
}

double ExactDecimal::round_wide() const { return wide_->nearest(); }

void ExactDecimal::negate_wide() { wide_->digits = -wide_->digits; }

std::string ExactDecimal::text() const {
  if (is_zero()) return "0";
  Wide number = widened();
  number.set_exponent(std::min<std::int64_t>(number.exponent, 0));
  const auto places = static_cast<std::size_t>(-number.exponent);
  std::string text = mpz_class(abs(number.digits)).get_str();
  if (text.size() <= places) text.insert(0, places + 1 - text.size(), '0');
  text.insert(text.size() - places, 1, '.');
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return number.digits < 0 ? '-' + text : text;
}

Rational ExactDecimal::fraction() const {
  Wide number = widened();
  number.set_exponent(std::min<std::int64_t>(number.exponent, 0));
  Rational value(number.digits, ten_to_the(-number.exponent));
  value.canonicalize();
  return value;
}

void ExactDecimal::add(const ExactDecimal& term) {
  if (is_zero()) {
    *this = term;
    return;
  }
  const std::optional<double> first = millionths_in(number_);
  const std::optional<double> second = millionths_in(term.number_);
  if (first && second) {
    number_ = (*first + *second) / million;
  } else if (overflows() || term.overflows()) {
    // Were such terms allowed to cancel, they could take the digits of all others with them.
    *this = ExactDecimal(nearest() + term.nearest());
  } else {
    Wide a = widened();
    Wide b = term.widened();
    const std::int64_t last_kept = std::max(a.magnitude(), b.magnitude()) - max_wide_digits - 1;
    const std::int64_t exponent = std::max(std::min(a.exponent, b.exponent), last_kept);
    a.set_exponent(exponent);
    b.set_exponent(exponent);
    a.digits += b.digits;
    a.is_cut |= b.is_cut;
    assign(std::move(a));
  }
}

void ExactDecimal::multiply(const ExactDecimal& factor) {
  const auto has_no_digits = [](const ExactDecimal& number) {
    return number.is_zero() || (!number.wide_ && !std::isfinite(number.number_));
  };
  const auto double_or_sign = [](const ExactDecimal& number) {
    return number.wide_ ? sgn(number.wide_->digits) : number.number_;
  };
  if (is_one()) {
    *this = factor;
  } else if (factor.is_minus_one()) {
    negate();
  } else if (has_no_digits(*this) || has_no_digits(factor)) {
    *this = ExactDecimal(double_or_sign(*this) * double_or_sign(factor));
  } else if (const std::optional<double> product = short_product(number_, factor.number_)) {
    number_ = *product;
  } else {
    const Wide a = widened();
    const Wide b = factor.widened();
    assign({a.digits * b.digits, a.exponent + b.exponent, a.is_cut || b.is_cut});
  }
}

double ExactDecimal::divided_by(const ExactDecimal& divisor) const {
  if (is_zero() || !is_finite() || divisor.is_minus_one()) {
    return as_written(nearest()) / divisor.nearest();
  }
  if (!wide_ && !divisor.wide_) {
    if (const auto quotient = short_quotient(number_, divisor.number_)) return *quotient;
  }

  Wide a = widened();
  Wide b = divisor.widened();
  if (a.magnitude() < b.magnitude() - max_wide_digits) return 0;
  const std::int64_t exponent = std::min(a.exponent, b.exponent);
  a.set_exponent(exponent);
  b.set_exponent(exponent);
  Rational quotient(a.digits, b.digits);
  quotient.canonicalize();
  return nearest_double(quotient);
}

}  // namespace lp_solve
