// Numbers as model files spell them. Every number that is read or written passes through here.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

#include "formats/text/words.h"

namespace lp_solve {

// In a file, a number of this size or more stands for infinity.
constexpr double written_infinity = 1e30;

inline bool is_finite_number(double value) { return std::abs(value) < written_infinity; }

// A computed limit as a file would give it: infinite from 1e30 up, and never -0.
inline double as_written(double value) {
  return is_finite_number(value) ? value + 0 : value * std::numeric_limits<double>::infinity();
}

// parse_number without its short cut.
std::optional<double> parse_long_number(std::string_view text);

// The double nearest to the whole of `text`, which may have a sign, an exponent led by E or D, or
// be `inf` or `infinity`. Anything else, NaN included, is no number. The result is never -0.
inline std::optional<double> parse_number(std::string_view text) {
  // Up to 15 digits and their power of ten are both exact doubles, so one division rounds correctly
  // (Clinger 1990). Nearly every number in a model is this short.
  static constexpr std::array powers_of_ten{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                            1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
  if (text.empty() || text.size() >= powers_of_ten.size()) return parse_long_number(text);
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
  if (at < text.size() || whole_digits + decimals == 0) return parse_long_number(text);
  return static_cast<double>(negative ? -digits : digits) / powers_of_ten[decimals];
}

// The shortest text that reads back as `value`. Infinity is 1e+30.
std::string exact_number(double value);

// The text of at most `width` characters, which must be 8 or more, that comes nearest to `value`.
std::string number_within(double value, std::size_t width);

}  // namespace lp_solve
