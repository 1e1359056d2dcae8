// A problem together with what the search keeps looking up in it. It never changes, so all the
// copies of a search's state share one.
#pragma once

#include <vector>

#include "model/bounded_problem.h"
#include "model/column_bounds.h"

namespace lp_solve {

// How many rows can be broken by moving a column each way.
struct Locks {
  int down = 0;
  int up = 0;
};

struct Formulation {
  explicit Formulation(Problem given);

  bool is_integer(Col col) const { return problem.is_integer[col] != 0; }
  BoundedProblem within(const ColumnBounds& column_bounds) const {
    return {problem, rows, column_bounds.lower, column_bounds.upper};
  }
  // The cost, in counted work, of a pass over the problem.
  int size() const { return rows.nonzero_count() + problem.row_count() + problem.col_count(); }

  Problem problem;
  RowMatrix rows;
  ColumnBounds bounds;  // of the linear relaxation
  std::vector<Col> integer_cols;
  std::vector<Col> semicontinuous_cols;
  ColVector<bool> is_discrete;  // integer, semi-continuous or in a set: the search may branch on it
  ColVector<Locks> locks;
};

}  // namespace lp_solve
