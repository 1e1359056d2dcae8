#include "formats/text/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

#include "formats/text/words.h"
#include "lp_solve/problem.h"

namespace lp_solve {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

// For a number beyond the range of a double: whether it is too small rather than too large.
bool underflows(std::string_view text) {
  const std::string_view digits = text.substr(0, text.find_first_of("eE"));
  const auto point = static_cast<double>(std::min(digits.find('.'), digits.size()));
  const auto first_digit = static_cast<double>(digits.find_first_of("123456789"));
  const double exponent =
      digits.size() < text.size() ? number_or_nan(text.substr(digits.size() + 1)) : 0;
  return point - first_digit + exponent < 0;
}

double parse_magnitude(std::string_view text) {
  if (text.empty() || text.front() == '-') return not_a_number;
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), end_of(text), value);
  if (end != end_of(text)) return not_a_number;
  if (error == std::errc::result_out_of_range) return underflows(text) ? 0 : infinity;
  return as_written(value);
}

[[gnu::noinline]] double parse_any_number(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  double magnitude = parse_magnitude(text);
  if (std::isnan(magnitude)) {
    std::string respelt(text);
    std::replace_if(
        respelt.begin(), respelt.end(), [](char c) { return to_lower(c) == 'd'; }, 'e');
    magnitude = parse_magnitude(respelt);
  }
  return negative ? 0 - magnitude : magnitude;
}

template <class... Style>
std::string spelt(double value, Style... style) {
  std::array<char, 64> buffer{};
  return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value, style...).ptr};
}

// Drops what a reader does not need: 0.5 becomes .5, and 1e+07 becomes 1e7.
std::string without_padding(std::string text) {
  const std::size_t first_digit = text.front() == '-' ? 1 : 0;
  if (text.compare(first_digit, 2, "0.") == 0) text.erase(first_digit, 1);
  std::size_t exponent = text.find('e');
  if (exponent == std::string::npos) return text;
  if (text[++exponent] == '+') {
    text.erase(exponent, 1);
  } else {
    ++exponent;
  }
  if (text[exponent] == '0' && exponent + 1 < text.size()) text.erase(exponent, 1);
  return text;
}

}  // namespace

double number_or_nan(std::string_view text) {
  // Up to 15 digits and their power of ten are both exact doubles, so one division rounds correctly
  // (Clinger 1990). Nearly every number in a model is this short.
  static constexpr std::array powers_of_ten{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                            1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  if (text.empty() || text.size() >= powers_of_ten.size()) return parse_any_number(text);
  const bool negative = text.front() == '-';
  std::size_t at = negative ? 1 : 0;
  std::int64_t digits = 0;
  const auto take_digits = [&] {
    const std::size_t first = at;
    for (; at < text.size() && is_digit(text[at]); ++at) digits = digits * 10 + (text[at] - '0');
    return at - first;
  };
  const std::size_t whole_digits = take_digits();
  if (at < text.size() && text[at] == '.') ++at;
  const std::size_t decimals = take_digits();
  if (at < text.size() || whole_digits + decimals == 0) return parse_any_number(text);
  const auto scaled = static_cast<double>(negative ? -digits : digits);
  return decimals == 0 ? scaled : scaled / powers_of_ten[decimals];
}

std::string exact_number(double value) {
  value = std::clamp(value, -written_infinity, written_infinity);
  const double size = std::abs(value);
  if (size < 1e15 && value == std::trunc(value)) {
    return std::to_string(static_cast<std::int64_t>(value));
  }
  const bool plain = size >= 1e-4 && size < 1e15;
  return spelt(value, plain ? std::chars_format::fixed : std::chars_format::scientific);
}

std::string number_within(double value, std::size_t width) {
  std::string text = exact_number(value);
  for (int digits = static_cast<int>(width); text.size() > width; --digits) {
    text = without_padding(spelt(value, std::chars_format::general, digits));
    if (text.size() > width) {
      text = without_padding(spelt(value, std::chars_format::scientific, digits - 1));
    }
  }
  return text;
}

}  // namespace lp_solve
