// The record of a Gaussian elimination, a step for each pivot. Step k subtracts `multipliers[k]`
// times the pivot row from the rows still active, and leaves `pivot_rows[k]` as a row of U.
#pragma once

#include <vector>

#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

// The factor's parts speak of rows, columns and steps alike as plain integers.
using FactorMatrix = SparseMatrix<int, int>;

constexpr double negligible_entry = 1e-14;  // smaller computed entries are round-off, and dropped

struct Elimination {
  struct Pivot {
    int row;
    int col;
    double value;
  };

  double singular_pivot = 1e-10;  // a column with no larger entry counts as dependent

  std::vector<Pivot> pivots;
  FactorMatrix multipliers;  // by step, indexed by row
  FactorMatrix pivot_rows;   // by step, indexed by column; without the pivot itself

  int step_count() const { return static_cast<int>(pivots.size()); }

  // The step's multipliers and pivot row are the entries added since the last step.
  void finish_step(int row, int col, double value) {
    pivots.push_back({row, col, value});
    multipliers.finish_line();
    pivot_rows.finish_line();
  }

  void clear() {
    pivots.clear();
    multipliers.clear();
    pivot_rows.clear();
  }
};

}  // namespace lp_solve
