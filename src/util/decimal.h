// What a double of the model stands for. Every decimal of up to 15 digits has a double of its own,
// so that double means the decimal, exactly: 0.1 is a tenth. Any other double is a long number. It
// was computed or rounded, and means some value very near to it.
#pragma once

#include <cmath>
#include <cstdint>
#include <optional>

namespace lp_solve {

// A long number is known to this share of its size, which covers four roundings.
constexpr double long_number_error = 0x1p-51;

// The number `digits / 10^places`.
struct ShortDecimal {
  double digits;  // an integer
  int places;     // from -22 to 22
  double excess;  // of the decimal over its double

  // One long number in ten is the double of such a decimal by chance. So a decimal of 14 or 15
  // digits with more than six places, as few people write, is known no better than a long number.
  bool may_be_long() const {
    return places > 6 && std::abs(digits) >= 1e13 && static_cast<std::int64_t>(digits) % 100 != 0;
  }
};

// Returns nothing for a long number. The argument must be finite.
std::optional<ShortDecimal> short_decimal_of(double number);

}  // namespace lp_solve
