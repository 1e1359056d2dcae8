// Numbers as model files spell them. Every number that is read or written passes through here.
#pragma once

#include <cmath>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace lp_solve {

// In a file, a number of this size or more stands for infinity.
constexpr double written_infinity = 1e30;

inline bool is_finite_number(double value) { return std::abs(value) < written_infinity; }

// A computed limit as a file would give it: infinite from 1e30 up, and never -0.
inline double as_written(double value) {
  return is_finite_number(value) ? value + 0 : value * std::numeric_limits<double>::infinity();
}

// What parse_number does, with NaN for no number: a plain double comes back faster from a call.
double number_or_nan(std::string_view text);

// The double nearest to the whole of `text`, which may have a sign, an exponent led by E or D, or
// be `inf` or `infinity`. Anything else, NaN included, is no number. The result is never -0.
inline std::optional<double> parse_number(std::string_view text) {
  const double value = number_or_nan(text);
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

// The shortest text that reads back as `value`. Infinity is 1e+30.
std::string exact_number(double value);

// The text of at most `width` characters, which must be 8 or more, that comes nearest to `value`.
std::string number_within(double value, std::size_t width);

}  // namespace lp_solve
