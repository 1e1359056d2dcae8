// The rows or columns that have changed since the rules last saw them: first in, first out, and
// none twice.
#pragma once

#include <algorithm>
#include <vector>

#include "lp_solve/index.h"

namespace lp_solve::presolving {

template <class Index>
class ChangeQueue {
 public:
  explicit ChangeQueue(int count) : ring_(count), is_queued_(count) {}

  bool empty() const { return size_ == 0; }

  // Makes room for the next higher index.
  void add_index() {
    is_queued_.push_back(false);
    if (std::ssize(ring_) >= is_queued_.size()) return;
    std::rotate(ring_.begin(), ring_.begin() + static_cast<std::ptrdiff_t>(head_), ring_.end());
    head_ = 0;
    ring_.resize(2 * ring_.size() + 1);
  }

  void push(Index index) {
    if (is_queued_[index]) return;
    is_queued_[index] = true;
    ring_[wrapped(head_ + size_++)] = index;
  }

  Index pop() {
    const Index index = ring_[head_];
    head_ = wrapped(head_ + 1);
    --size_;
    is_queued_[index] = false;
    return index;
  }

 private:
  std::size_t wrapped(std::size_t place) const {
    return place < ring_.size() ? place : place - ring_.size();
  }

  std::vector<Index> ring_;
  IndexedVector<Index, bool> is_queued_;
  std::size_t head_ = 0;
  std::size_t size_ = 0;
};

}  // namespace lp_solve::presolving
