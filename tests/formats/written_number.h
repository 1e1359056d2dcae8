// Random numbers as a file spells them, each with its exact value.
#pragma once

#include <cstdlib>
#include <string>

#include "util/random.h"
#include "util/rational.h"

namespace lp_solve {

struct WrittenNumber {
  std::string text;
  Rational value;
};

// It is not zero, is below 1e9, and has up to 15 digits. Half are short enough to cancel often.
inline WrittenNumber random_written_number(Random& random) {
  const bool is_plain = random.chance(0.5);
  const int digit_count = is_plain ? 1 : random.integer(1, 15);
  std::string digits = (random.chance(0.5) ? "-" : "") + std::to_string(random.integer(1, 9));
  for (int k = 1; k < digit_count; ++k) digits += std::to_string(random.below(10));
  const int least = random.chance(0.1) ? -40 : -3;
  const int exponent = (is_plain ? random.below(2) : random.integer(least, 9)) - digit_count;
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(exponent));
  const Rational whole{mpz_class(digits)};
  return {digits + 'e' + std::to_string(exponent),
          exponent < 0 ? Rational(whole / power) : Rational(whole * power)};
}

}  // namespace lp_solve
