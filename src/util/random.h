// Seeded random numbers that are the same on every machine, which the standard distributions are
// not. The generator is SplitMix64 (Steele, Lea and Flood 2014).
#pragma once

#include <cstdint>
#include <utility>

namespace lp_solve {

// Spreads every input bit over the result, so it also serves as a hash.
constexpr std::uint64_t scramble(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

  std::uint64_t bits() { return scramble(state_ += 0x9e3779b97f4a7c15); }
  double fraction() { return static_cast<double>(bits() >> 11) * 0x1p-53; }  // in [0, 1)
  double real(double low, double high) { return low + (high - low) * fraction(); }
  int below(int count) { return static_cast<int>(((bits() >> 32) * count) >> 32); }
  int integer(int low, int high) { return low + below(high - low + 1); }  // both ends included
  bool chance(double probability) { return fraction() < probability; }

  template <class Items>
  void shuffle(Items& items) {
    for (int k = static_cast<int>(items.size()); k > 1; --k) {
      std::swap(items.begin()[k - 1], items.begin()[below(k)]);
    }
  }

 private:
  std::uint64_t state_;
};

}  // namespace lp_solve
