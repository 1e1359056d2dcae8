// One row or column being put together from terms that may repeat an index.
#pragma once

#include <algorithm>
#include <vector>

#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

template <class Index>
class LineSum {
 public:
  // False if the index was there already, and the value was added to it.
  bool add(Index index, double value) {
    const auto at = static_cast<std::size_t>(index);
    if (at >= places_.size()) places_.resize(2 * at + 1);
    const std::size_t place = places_[at];
    if (place < entries_.size() && entries_[place].index == index) {
      entries_[place].value += value;
      return false;
    }
    places_[at] = static_cast<int>(entries_.size());
    entries_.push_back({index, value});
    return true;
  }

  // Moves the nonzero sums to a new last line of `matrix`, by rising index.
  template <class Line>
  void move_to(SparseMatrix<Line, Index>& matrix) {
    const auto by_index = [](Entry<Index> a, Entry<Index> b) { return a.index < b.index; };
    if (!std::is_sorted(entries_.begin(), entries_.end(), by_index)) {
      std::sort(entries_.begin(), entries_.end(), by_index);
    }
    for (const auto [index, value] : entries_) {
      if (value != 0) matrix.add_entry(index, value);
    }
    matrix.finish_line();
    entries_.clear();
  }

  std::size_t size() const { return entries_.size(); }

 private:
  std::vector<Entry<Index>> entries_;
  std::vector<int> places_;  // where an index was last put; stale unless that entry agrees
};

}  // namespace lp_solve
