// Numbers the rows or columns of a model without gaps, although removals leave gaps among the slots
// that store them. A binary indexed tree counts the gaps (Fenwick 1994), so every operation takes
// logarithmic time, and constant time while there are none.
#pragma once

#include <bit>
#include <vector>

namespace lp_solve {

class Numbering {
 public:
  explicit Numbering(int size = 0) : gaps_(size + 1), is_gap_(size) {}

  int size() const { return slot_count() - gap_count_; }
  int slot_count() const { return static_cast<int>(is_gap_.size()); }
  int gap_count() const { return gap_count_; }
  bool is_gap(int slot) const { return is_gap_[slot]; }

  void add_slot() {
    const int node = slot_count() + 1;
    gaps_.push_back(gaps_before(node - 1) - gaps_before(node - span_of(node)));
    is_gap_.push_back(false);
  }

  void vacate(int slot) {
    is_gap_[slot] = true;
    ++gap_count_;
    for (int node = slot + 1; node <= slot_count(); node += span_of(node)) ++gaps_[node];
  }

  int number_of(int slot) const { return slot - gaps_before(slot); }

  int slot_of(int number) const {
    if (gap_count_ == 0) return number;
    int slot = 0;
    for (int span = std::bit_floor(is_gap_.size()); span > 0; span /= 2) {
      if (slot + span > slot_count() || span - gaps_[slot + span] > number) continue;
      slot += span;
      number -= span - gaps_[slot];
    }
    return slot;
  }

 private:
  static int span_of(int node) { return node & -node; }

  int gaps_before(int slot) const {
    if (gap_count_ == 0) return 0;
    int count = 0;
    for (int node = slot; node > 0; node -= span_of(node)) count += gaps_[node];
    return count;
  }

  std::vector<int> gaps_;  // a node counts those in the span of slots that ends before it
  std::vector<bool> is_gap_;
  int gap_count_ = 0;
};

}  // namespace lp_solve
