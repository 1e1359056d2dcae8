// States semi-continuous columns and special ordered sets with binaries, so that presolve, cuts,
// cliques, pseudocosts and the heuristics all work on them (Dantzig 1960). The old columns keep
// their indices and their feasible values.
//
//   semi-continuous x     lower z <= x <= upper z
//   set of order 1        the same for each member, and the sum of their z is at most 1
//   set of order k        a falling series of binaries, whose step picks k neighbours; to branch on
//                         one splits the set in two
//
// A column has one z for all its uses, so overlapping sets make a conflict graph. A column with no
// moderate bounds, given or implied by a row, stays as it is, and so do its sets and all long sets.
#pragma once

#include <optional>
#include <vector>

#include "lp_solve/problem.h"

namespace lp_solve {

struct AddedBinaries {
  // Takes values of the old columns, and appends those that they give the binaries.
  ColVector<double> reduce_values(ColVector<double> values) const;
  // Drops the binaries' values.
  ColVector<double> restore_values(ColVector<double> values) const;

  int old_col_count = 0;
  std::vector<Col> switched_cols;              // their binaries come first, in this order
  std::vector<SpecialOrderedSet> window_sets;  // then those of their windows
};

struct BinaryReformulation {
  Problem problem;
  AddedBinaries binaries;
};

// Returns nothing if there is nothing to reformulate.
std::optional<BinaryReformulation> reformulate_with_binaries(const Problem& problem);

}  // namespace lp_solve
