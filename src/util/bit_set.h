// A set of small integers, for work on dense graphs and matrices.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace lp_solve {

class BitSet {
 public:
  static constexpr int none = -1;

  explicit BitSet(int universe = 0) : words_(universe / 64 + 1) {}

  int word_count() const { return static_cast<int>(words_.size()); }
  bool contains(int k) const { return (words_[k / 64] & bit(k)) != 0; }
  void insert(int k) { words_[k / 64] |= bit(k); }
  void erase(int k) { words_[k / 64] &= ~bit(k); }

  // The least member that is at least `from`, which may be one past the universe.
  int next(int from) const {
    int word = from / 64;
    std::uint64_t bits = words_[word] & ~(bit(from) - 1);
    while (bits == 0) {
      if (++word == word_count()) return none;
      bits = words_[word];
    }
    return 64 * word + std::countr_zero(bits);
  }

  void operator^=(const BitSet& other) {
    for (int k = 0; k < word_count(); ++k) words_[k] ^= other.words_[k];
  }
  void operator&=(const BitSet& other) {
    for (int k = 0; k < word_count(); ++k) words_[k] &= other.words_[k];
  }
  void operator|=(const BitSet& other) {
    for (int k = 0; k < word_count(); ++k) words_[k] |= other.words_[k];
  }

 private:
  static std::uint64_t bit(int k) { return std::uint64_t{1} << (k & 63); }

  std::vector<std::uint64_t> words_;
};

}  // namespace lp_solve
