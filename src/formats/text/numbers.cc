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

// For a number beyond the range of a double: whether it is too small rather than too large.
bool underflows(std::string_view text) {
  const std::size_t exponent = text.find_first_of("eE");
  if (exponent != std::string_view::npos) return text[exponent + 1] == '-';
  return text.find('.') < text.find_first_of("123456789");
}

std::optional<double> parse_any_magnitude(std::string_view text) {
  if (text.empty() || text.front() == '-') return std::nullopt;
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), end_of(text), value);
  if (end != end_of(text) || std::isnan(value)) return std::nullopt;
  if (error == std::errc::result_out_of_range) return underflows(text) ? 0 : infinity;
  return value < written_infinity ? value : infinity;
}

std::optional<double> parse_magnitude(std::string_view text) {
  if (const auto value = parse_any_magnitude(text)) return value;
  const std::size_t fortran_exponent = text.find_first_of("dD");
  if (fortran_exponent == std::string_view::npos) return std::nullopt;
  std::string respelt(text);
  respelt[fortran_exponent] = 'e';
  return parse_any_magnitude(respelt);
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

std::optional<double> parse_long_number(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const std::optional<double> magnitude = parse_magnitude(text);
  if (!magnitude) return std::nullopt;
  return negative ? 0 - *magnitude : *magnitude;  // never -0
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
