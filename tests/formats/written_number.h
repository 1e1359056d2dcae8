// Random numbers as a file spells them, each with its exact value.
#pragma once

#include <array>
#include <cstdlib>
#include <string>

#include "util/random.h"
#include "util/rational.h"

namespace lp_solve {

struct WrittenNumber {
  std::string text;
  Rational value;
};

constexpr int long_digit_count = 25;

// It is not zero, and is below 1e9. Half are short enough to cancel often.
inline WrittenNumber random_written_number(Random& random, int most_digits = 15) {
  const bool is_plain = random.chance(0.5);
  const int digit_count = is_plain ? 1 : random.integer(1, most_digits);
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

// The value is parts[0] x + parts[1] y + parts[2].
struct WrittenSum {
  std::string text;
  std::array<Rational, 3> parts;
};

constexpr std::array<const char*, 3> part_names{" x", " y", ""};

// Only the parts from `first_part` on are used.
inline WrittenSum random_written_sum(Random& random, int depth, int first_part = 0,
                                     int most_digits = 15) {
  WrittenSum sum;
  for (int count = random.integer(1, 4); count > 0; --count) {
    const WrittenNumber number = random_written_number(random, most_digits);
    if (depth > 0 && random.chance(0.4)) {
      const WrittenSum inner = random_written_sum(random, depth - 1, first_part, most_digits);
      sum.text += random.chance(0.5) ? " + " + number.text + " (" + inner.text + ")"
                                     : " + (" + inner.text + ") * " + number.text;
      for (int k = 0; k < 3; ++k) sum.parts[k] += number.value * inner.parts[k];
    } else {
      const int part = random.integer(first_part, 2);
      sum.text += " + " + number.text + part_names[part];
      sum.parts[part] += number.value;
    }
  }
  return sum;
}

}  // namespace lp_solve
