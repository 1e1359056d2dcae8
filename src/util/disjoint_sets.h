// Sets of indices that can be joined, each led by its lowest member (Tarjan 1975).
#pragma once

#include <algorithm>
#include <vector>

namespace lp_solve {

template <class Index>
class DisjointSets {
 public:
  // Each index starts in a set of its own.
  explicit DisjointSets(int count = 0) {
    parents_.reserve(count);
    for (int index = 0; index < count; ++index) parents_.push_back(Index{index});
  }

  Index leader(Index index) {
    while (parents_[index] != index) index = parents_[index] = parents_[parents_[index]];
    return index;
  }

  // Returns false if the two were in one set already.
  bool join(Index first, Index second) {
    first = leader(first);
    second = leader(second);
    parents_[std::max(first, second)] = std::min(first, second);
    return first != second;
  }

  // Puts the index in a set of its own. Call it for all members of a set or for none.
  void isolate(Index index) { parents_[index] = index; }

 private:
  std::vector<Index> parents_;
};

}  // namespace lp_solve
