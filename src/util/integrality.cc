#include "util/integrality.h"

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "util/enclosure.h"

namespace lp_solve {
namespace {

constexpr double largest_exact_integer = 0x1p53;

// Allows for a few roundings, such as those of reading 0.1 and multiplying it by 10.
bool is_nearly_integral(double value, double tolerance) {
  return distance_to_integer(value) <= std::max(tolerance, 1e-15 * std::abs(value));
}

}  // namespace

double denominator_of(double value, double max_denominator, double tolerance) {
  double previous = 0;
  double denominator = 1;
  double rest = std::abs(value);
  while (!is_nearly_integral(value * denominator, tolerance)) {
    rest = 1 / (rest - std::floor(rest));
    const double next = std::floor(rest) * denominator + previous;
    if (!(next <= max_denominator)) return 0;
    previous = denominator;
    denominator = next;
  }
  return denominator;
}

double common_divisor(std::span<const double> values, double max_denominator) {
  double scale = 1;
  for (const double value : values) {
    scale *= denominator_of(value * scale, max_denominator / scale);
    if (scale == 0) return 0;
  }
  std::int64_t divisor = 0;
  for (const double value : values) {
    if (std::abs(value * scale) > largest_exact_integer) return 0;
    // A decimal can come very near to a simple fraction without being one.
    if (!product_of(value, scale).fraction().may_be_zero()) return 0;
    divisor = std::gcd(divisor, static_cast<std::int64_t>(nearest_integer(value * scale)));
  }
  return static_cast<double>(divisor) / scale;
}

}  // namespace lp_solve
