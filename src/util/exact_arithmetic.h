// A sum or a product of two doubles, with the error of its rounding (Knuth 1969; Dekker 1971). Only
// plain operations are used, so the results have the same bits on every processor.
#pragma once

#include <cmath>
#include <cstdint>

namespace lp_solve {

// One rounding changes a number by at most this share of its size.
constexpr double unit_round_off = 0x1p-53;

// Says whether the number is an integer in the range where every integer is a double.
inline bool is_small_integer(double number) {
  return std::abs(number) <= 0x1p53 &&
         static_cast<double>(static_cast<std::int64_t>(number)) == number;
}

// The true result is `rounded + error`.
struct ExactResult {
  double rounded;
  double error;
};

inline ExactResult exact_sum(double first, double second) {
  const double sum = first + second;
  const double absorbed = sum - first;
  return {sum, (first - (sum - absorbed)) + (second - absorbed)};
}

// Splits a number into two halves of 26 bits, whose products are exact.
inline ExactResult halves_of(double number) {
  const double shifted = (0x1p27 + 1) * number;
  const double high = shifted - (shifted - number);
  return {high, number - high};
}

// The error is given as zero if a factor is too large to split, which is above 1e300.
inline ExactResult exact_product(double first, double second) {
  const double product = first * second;
  const auto [first_high, first_low] = halves_of(first);
  const auto [second_high, second_low] = halves_of(second);
  const double error = first_high * second_high - product + first_high * second_low +
                       first_low * second_high + first_low * second_low;
  return {product, std::isfinite(error) ? error : 0};
}

}  // namespace lp_solve
