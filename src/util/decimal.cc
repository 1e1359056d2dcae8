#include "util/decimal.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "util/exact_arithmetic.h"

namespace lp_solve {
namespace {

constexpr int max_places = 22;  // higher powers of ten are no doubles
constexpr double digits_limit = 1e15;

constexpr auto powers_of_ten = [] {
  std::array<double, max_places + 1> powers{1};
  for (int k = 1; k <= max_places; ++k) powers[k] = 10 * powers[k - 1];
  return powers;
}();

// Returns the places that leave 15 digits, or one more place than that.
int places_for_15_digits(double number) {
  const int binary_exponent =
      static_cast<int>(std::bit_cast<std::uint64_t>(number) >> 52 & 0x7ff) - 1023;
  return 14 - (binary_exponent * 1233 >> 12);  // 1233 / 4096 is the logarithm of 2
}

std::optional<ShortDecimal> huge_decimal_of(double number, int places) {
  if (places < -max_places) return std::nullopt;
  const double digits = std::rint(number / powers_of_ten[-places]);
  if (std::abs(digits) >= digits_limit) return huge_decimal_of(number, places - 1);
  const auto [product, error] = exact_product(digits, powers_of_ten[-places]);
  if (product != number) return std::nullopt;
  return ShortDecimal{digits, places, error};
}

}  // namespace

std::optional<ShortDecimal> short_decimal_of(double number) {
  if (is_small_integer(number)) return ShortDecimal{number, 0, 0};
  int places = std::min(places_for_15_digits(number), max_places);
  if (places < 0) return huge_decimal_of(number, places);
  if (places > 0 && std::abs(number) * powers_of_ten[places] >= digits_limit) --places;

  const auto [scaled, error] = exact_product(number, powers_of_ten[places]);
  const double digits = std::rint(scaled);
  const double excess = (digits - scaled - error) / powers_of_ten[places];
  if (number + excess != number) return std::nullopt;
  return ShortDecimal{digits, places, excess};
}

}  // namespace lp_solve
