// The classes of columns that some permutations carry into each other, as a union-find forest.
#pragma once

#include <algorithm>

#include "mip/symmetry/symmetry.h"

namespace lp_solve {

class Orbits {
 public:
  explicit Orbits(int col_count = 0) {
    for (const Col col : IndexRange<Col>(col_count)) parents_.push_back(col);
  }

  // Returns the lowest column of the orbit.
  Col leader(Col col) {
    while (parents_[col] != col) col = parents_[col] = parents_[parents_[col]];
    return col;
  }

  void join(const Permutation& permutation) {
    for (const auto [from, to] : permutation) {
      const Col first = leader(from);
      const Col second = leader(to);
      parents_[std::max(first, second)] = std::min(first, second);
    }
  }

  // Puts the column in an orbit of its own. Call it for all columns of an orbit or for none.
  void isolate(Col col) { parents_[col] = col; }

 private:
  ColVector<Col> parents_;
};

}  // namespace lp_solve
