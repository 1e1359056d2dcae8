// The classes of columns that some permutations carry into each other.
#pragma once

#include "mip/symmetry/symmetry.h"
#include "util/disjoint_sets.h"

namespace lp_solve {

class Orbits : public DisjointSets<Col> {
 public:
  using DisjointSets::DisjointSets;
  using DisjointSets::join;

  void join(const Permutation& permutation) {
    for (const auto [from, to] : permutation) join(from, to);
  }
};

}  // namespace lp_solve
