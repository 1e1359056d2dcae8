// A set of small integers, a bit each, so that a walk in order skips 64 absent ones at a time.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace lp_solve {

class SlotSet {
 public:
  using Word = std::uint64_t;
  static constexpr int word_bits = 64;

  static int words_for(int slots) { return (slots + word_bits - 1) / word_bits; }

  void reset(int slots) { words_.assign(words_for(slots), 0); }
  void insert(int slot) { words_[word_of(slot)] |= bit_of(slot); }

  template <class Predicate>
  void fill(int slots, Predicate is_member) {
    words_.resize(words_for(slots));
    for (int first = 0; first < slots; first += word_bits) {
      Word members = 0;
      for (int slot = std::min(slots, first + word_bits) - 1; slot >= first; --slot) {
        members = members << 1 | Word{is_member(slot)};
      }
      words_[word_of(first)] = members;
    }
  }

  Word word(int index) const { return words_[index]; }
  void clear() { std::fill(words_.begin(), words_.end(), 0); }

 private:
  static unsigned word_of(int slot) { return static_cast<unsigned>(slot) / word_bits; }
  static Word bit_of(int slot) { return Word{1} << (static_cast<unsigned>(slot) % word_bits); }

  std::vector<Word> words_;
};

}  // namespace lp_solve
