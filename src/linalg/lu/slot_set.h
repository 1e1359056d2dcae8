// A set of small integers, a bit each, so that a walk in order skips up to 512 absent ones at once.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace lp_solve {

class SlotSet {
 public:
  void reset(int slots) { words_.assign(words_for(slots), 0); }
  void clear() { std::fill(words_.begin(), words_.end(), 0); }
  void insert(int slot) { words_[word_of(slot)] |= bit_of(slot); }
  void erase(int slot) { words_[word_of(slot)] &= ~bit_of(slot); }

  template <class Predicate>
  void fill(int slots, Predicate is_member) {
    reset(slots);
    for (int first = 0; first < slots; first += word_bits) {
      Word members = 0;
      for (int slot = std::min(slots, first + word_bits) - 1; slot >= first; --slot) {
        members = members << 1 | Word{is_member(slot)};
      }
      words_[word_of(first)] = members;
    }
  }

  template <class Visit>
  void for_each(Visit visit) const {
    for (int word = 0, end = word_count(); (word = skip_up(word, end)) < end; ++word) {
      for (Word due = words_[word]; due != 0; due &= due - 1) {
        visit(word * word_bits + std::countr_zero(due));
      }
    }
  }

  // These visit the members that are also in `mask`, including any that a visit inserts further on.
  template <class Visit>
  void walk_up_within(const SlotSet& mask, Visit visit) const {
    for (int word = 0, end = mask.word_count(); (word = skip_up(word, end)) < end; ++word) {
      Word ahead = mask.words_[word];
      while (const Word due = ahead & words_[word]) {
        const int bit = std::countr_zero(due);
        ahead &= ~Word{1} << bit;
        visit(word * word_bits + bit);
      }
    }
  }

  template <class Visit>
  void walk_down_within(const SlotSet& mask, Visit visit) const {
    for (int word = mask.word_count() - 1; (word = skip_down(word)) >= 0; --word) {
      Word ahead = mask.words_[word];
      while (const Word due = ahead & words_[word]) {
        const int bit = word_bits - 1 - std::countl_zero(due);
        ahead &= (Word{1} << bit) - 1;
        visit(word * word_bits + bit);
      }
    }
  }

  // Walks down the members from `last` to `first`, including any that a visit inserts among them.
  template <class Visit>
  void walk_down_between(int last, int first, Visit visit) const {
    if (last < first) return;
    Word ahead = (bit_of(last) << 1) - 1;
    for (int word = static_cast<int>(word_of(last)); word >= static_cast<int>(word_of(first));
         --word) {
      while (const Word due = ahead & words_[word]) {
        const int bit = word_bits - 1 - std::countl_zero(due);
        if (word * word_bits + bit < first) return;
        ahead &= (Word{1} << bit) - 1;
        visit(word * word_bits + bit);
      }
      ahead = ~Word{0};
    }
  }

 private:
  // Not the type of any counter, so that the compiler knows a store to the set leaves those alone.
  using Word = unsigned long long;
  static constexpr int word_bits = 64;
  static constexpr int block_words = 8;

  static int words_for(int slots) { return (slots + word_bits - 1) / word_bits; }
  static unsigned word_of(int slot) { return static_cast<unsigned>(slot) / word_bits; }
  static Word bit_of(int slot) { return Word{1} << (static_cast<unsigned>(slot) % word_bits); }
  int word_count() const { return static_cast<int>(words_.size()); }

  bool is_empty_block(int first) const {
    const Word* const w = words_.data() + first;
    return (w[0] | w[1] | w[2] | w[3] | w[4] | w[5] | w[6] | w[7]) == 0;
  }
  // At the edge of a block, these go on past the blocks that are empty.
  int skip_up(int word, int end) const {
    if (word % block_words != 0) return word;
    while (word + block_words <= end && is_empty_block(word)) word += block_words;
    return word;
  }
  int skip_down(int word) const {
    if ((word + 1) % block_words != 0) return word;
    while (word > 0 && is_empty_block(word + 1 - block_words)) word -= block_words;
    return word;
  }

  std::vector<Word> words_;
};

}  // namespace lp_solve
