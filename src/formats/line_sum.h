// One row or column being put together from terms that may repeat an index. Each sum is exact
// until the line is moved out.
#pragma once

#include <algorithm>
#include <vector>

#include "formats/wide_values.h"
#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

template <class Index>
class LineSum {
 public:
  // False if the index was there already, and the value was added to it.
  [[gnu::always_inline]] bool add(Index index, double value) {
    if (index > highest_) {
      highest_ = index;
    } else if (Entry<Index>* const entry = find(index)) {
      wide_sums_.add(index, entry->value, value);
      return false;
    } else {
      is_sorted_ = false;
    }
    entries_.emplace_back() = {index, value};
    return true;
  }

  bool add(Index index, const ExactDecimal& value) {
    if (!value.is_wide()) return add(index, value.nearest());
    const bool is_new = add(index, 0.0);
    wide_sums_.add(index, find(index)->value, value);
    return is_new;
  }

  ExactDecimal sum_at(Index index) {
    const Entry<Index>* const entry = index > highest_ ? nullptr : find(index);
    return entry == nullptr ? ExactDecimal() : wide_sums_.get(index, entry->value);
  }
  const WideValues<Index>& wide_sums() const { return wide_sums_; }

  // Returns the nonzero sums, by rising index, and starts afresh.
  std::vector<Entry<Index>> take() {
    SparseMatrix<Row, Index> line;
    move_to(line);
    std::vector<Entry<Index>> sums;
    for (const Entry<Index> sum : line[Row{0}]) sums.push_back(sum);
    return sums;
  }

  // Moves the nonzero sums to a new last line of `matrix`, by rising index.
  template <class Line>
  void move_to(SparseMatrix<Line, Index>& matrix) {
    if (!wide_sums_.empty()) round_wide_sums();
    const auto by_index = [](Entry<Index> a, Entry<Index> b) { return a.index < b.index; };
    if (!is_sorted_) std::sort(entries_.begin(), entries_.end(), by_index);
    for (const auto [index, value] : entries_) {
      if (value != 0) matrix.add_entry(index, value);
    }
    matrix.finish_line();
    entries_.clear();
    highest_ = Index{-1};
    is_sorted_ = true;
    placed_count_ = 0;
  }

  std::size_t size() const { return entries_.size(); }

 private:
  [[gnu::noinline]] void round_wide_sums() {
    for (const auto& [index, sum] : wide_sums_) find(index)->value = sum.nearest();
    wide_sums_.clear();
  }

  // Places are noted only now, so indices that keep rising never pay for them.
  Entry<Index>* find(Index index) {
    const auto highest = static_cast<std::size_t>(highest_);
    if (highest >= places_.size()) places_.resize(2 * highest + 1);
    for (; placed_count_ < entries_.size(); ++placed_count_) {
      places_[entries_[placed_count_].index] = static_cast<int>(placed_count_);
    }
    const std::size_t place = places_[index];
    return place < entries_.size() && entries_[place].index == index ? &entries_[place] : nullptr;
  }

  std::vector<Entry<Index>> entries_;
  WideValues<Index> wide_sums_;
  std::vector<int> places_;  // where an index was last put; stale unless that entry agrees
  std::size_t placed_count_ = 0;
  Index highest_{-1};
  bool is_sorted_ = true;
};

}  // namespace lp_solve
