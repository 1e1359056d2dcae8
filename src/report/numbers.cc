#include "report/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace lp_solve {
namespace {

constexpr double largest_in_full = 1e15;
constexpr double smallest_fixed_objective = 1e-5;  // 5.5 turns to %g from here down

// Round-off must not decide whether 7654321 prints in full. Up to this many digits, a number counts
// as whole if it is within both of these distances of one.
constexpr int most_forgiving_digits = 11;
constexpr double relative_round_off = 1e-12;
constexpr double largest_round_off = 1e-3;

template <class Number, class... Format>
std::string chars_of(Number number, Format... format) {
  std::array<char, 400> buffer;  // NOLINT(*-member-init): to_chars fills what is used
  return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), number, format...).ptr};
}

double unsigned_zero(double value) { return value == 0 ? 0 : value; }

bool counts_as_whole(double number, int digits) {
  const double distance = std::abs(number - std::rint(number));
  if (digits > most_forgiving_digits) return distance == 0;
  return distance <= std::min(relative_round_off * std::abs(number), largest_round_off);
}

}  // namespace

std::string general_notation(double value, int digits) {
  // Most values of a large solution are small whole numbers, which print several times faster so.
  if (digits >= 6 && std::abs(value) < 1e6 && static_cast<int>(value) == value) {
    return chars_of(static_cast<int>(value));
  }
  return chars_of(unsigned_zero(value), std::chars_format::general, digits);
}

std::string fixed_notation(double value, int decimals) {
  std::string text = chars_of(value, std::chars_format::fixed, decimals);
  if (text[0] == '-' && text.find_first_not_of("-0.") == std::string::npos) text.erase(0, 1);
  return text;
}

std::string shortest_notation(double value) {
  if (std::abs(value) < largest_in_full && std::rint(value) == value) {
    return chars_of(static_cast<std::int64_t>(value));
  }
  return chars_of(value);
}

std::string NumberFormat::with_digits(double number, int usual_digits) const {
  if (std::isinf(number)) {
    return std::string(number < 0 ? "-" : "") +
           (dialect_ == Dialect::version_5_5 ? "1e+30" : "1e+24");
  }
  const int digits = digits_.value_or(usual_digits);
  if (dialect_ == Dialect::standard && std::abs(number) < largest_in_full &&
      counts_as_whole(number, digits)) {
    return shortest_notation(std::rint(number));
  }
  return general_notation(number, digits);
}

std::string NumberFormat::objective(double number) const {
  const bool is_fixed =
      dialect_ == Dialect::version_5_5 && std::abs(number) > smallest_fixed_objective;
  return is_fixed ? fixed(number, 8) : value(number);
}

std::string NumberFormat::sensitivity(double number) const {
  return with_digits(number, dialect_ == Dialect::version_5_5 ? 7 : 6);
}

std::string NumberFormat::fixed(double number, int decimals) const {
  return digits_ || std::isinf(number) ? value(number) : fixed_notation(number, decimals);
}

}  // namespace lp_solve
