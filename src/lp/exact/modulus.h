// Arithmetic modulo a prime just below 2^61. For such a prime a product is reduced by shifts, with
// no division (Crandall 1992).
#pragma once

#include <array>
#include <cstdint>

namespace lp_solve {

using Residue = std::uint64_t;  // below the prime
__extension__ using WideResidue = unsigned __int128;

class Modulus {
 public:
  static constexpr int prime_count = 4;

  explicit Modulus(int which = 0) : gap_(gaps[which]), prime_(low_bits + 1 - gap_) {}

  std::uint64_t prime() const { return prime_; }

  Residue reduce(WideResidue number) const {
    const WideResidue folded = (number >> bits) * gap_ + (number & low_bits);
    const std::uint64_t small = static_cast<std::uint64_t>(folded >> bits) * gap_ +
                                (static_cast<std::uint64_t>(folded) & low_bits);
    return small >= prime_ ? small - prime_ : small;
  }
  Residue product(Residue first, Residue second) const { return plus_product(0, first, second); }
  Residue plus_product(Residue sum, Residue first, Residue second) const {
    return reduce(WideResidue{first} * second + sum);
  }
  Residue negative(Residue number) const { return number == 0 ? 0 : prime_ - number; }
  // Returns the number's power p - 2, which is its inverse unless it is zero (Fermat).
  Residue inverse(Residue number) const {
    if (number == 1 || number == prime_ - 1) return number;
    Residue power = 1;
    for (std::uint64_t exponent = prime_ - 2; exponent > 0; exponent /= 2) {
      if (exponent % 2 == 1) power = product(power, number);
      number = product(number, number);
    }
    return power;
  }
  // Returns the integer of least magnitude that has this residue.
  std::int64_t balanced(Residue number) const {
    return static_cast<std::int64_t>(number > prime_ / 2 ? number - prime_ : number);
  }

 private:
  static constexpr int bits = 61;
  static constexpr std::uint64_t low_bits = (std::uint64_t{1} << bits) - 1;
  static constexpr std::array<std::uint64_t, prime_count> gaps = {31, 45, 229, 259};

  std::uint64_t gap_;  // of the prime below 2^61
  std::uint64_t prime_;
};

}  // namespace lp_solve
