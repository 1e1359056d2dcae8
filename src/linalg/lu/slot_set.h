// A set of small integers, a bit each, so that a walk in order skips 64 absent ones at a time.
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
    words_.resize(words_for(slots));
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
    for (int word = 0, end = word_count(); word < end; ++word) {
      for (Word due = words_[word]; due != 0; due &= due - 1) {
        visit(word * word_bits + std::countr_zero(due));
      }
    }
  }

  // These visit the members that are also in `mask`, including any that a visit inserts further on.
  template <class Visit>
  void walk_up_within(const SlotSet& mask, Visit visit) const {
    for (int word = 0, end = mask.word_count(); word < end; ++word) {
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
    for (int word = mask.word_count() - 1; word >= 0; --word) {
      Word ahead = mask.words_[word];
      while (const Word due = ahead & words_[word]) {
        const int bit = word_bits - 1 - std::countl_zero(due);
        ahead &= (Word{1} << bit) - 1;
        visit(word * word_bits + bit);
      }
    }
  }

 private:
  // Not the type of any counter, so that the compiler knows a store to the set leaves those alone.
  using Word = unsigned long long;
  static constexpr int word_bits = 64;

  static int words_for(int slots) { return (slots + word_bits - 1) / word_bits; }
  static unsigned word_of(int slot) { return static_cast<unsigned>(slot) / word_bits; }
  static Word bit_of(int slot) { return Word{1} << (static_cast<unsigned>(slot) % word_bits); }
  int word_count() const { return static_cast<int>(words_.size()); }

  std::vector<Word> words_;
};

}  // namespace lp_solve
