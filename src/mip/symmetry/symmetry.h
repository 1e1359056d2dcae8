// Finds permutations of the columns that map the problem onto itself, as automorphisms of its
// coloured matrix graph, by partition refinement and individualisation (McKay 1981; Darga, Sakallah
// and Markov 2008). Each one is verified against the matrix. They may generate only a part of the
// whole group. Semi-continuous columns and members of sets are never moved.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "lp_solve/problem.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct ColumnMove {
  Col from;
  Col to;
  bool operator==(const ColumnMove&) const = default;
};

// The integer columns that move, by rising `from`. The search has no use for the continuous ones.
using Permutation = std::vector<ColumnMove>;

inline Col image_under(const Permutation& permutation, Col col) {
  const auto move = std::ranges::lower_bound(permutation, col, {}, &ColumnMove::from);
  return move != permutation.end() && move->from == col ? move->to : col;
}

struct Symmetry {
  std::vector<Permutation> generators;
  std::int64_t work = 0;
};

// A problem with no symmetry usually costs a few passes over its matrix.
Symmetry find_symmetry(const Problem& problem, const RowMatrix& rows, std::int64_t work_limit,
                       const StopCondition& stop = {});

}  // namespace lp_solve
