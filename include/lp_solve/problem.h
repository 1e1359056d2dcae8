// The numbers of a mixed-integer program:
//
//   cost . x + cost_offset   subject to   row_lower <= matrix x <= row_upper,
//                                         col_lower <= x <= col_upper.
//
// Coefficients are finite, the matrix stores no zero, and a missing bound is -infinity or infinity.
// Every function that takes a Problem minimises it; only a Model has a sense.
#pragma once

#include <limits>
#include <vector>

#include "lp_solve/index.h"
#include "lp_solve/sparse_matrix.h"

namespace lp_solve {

constexpr double infinity = std::numeric_limits<double>::infinity();

// At most `order` members may be nonzero, and those must lie within `order` neighbouring places.
struct SpecialOrderedSet {
  int order = 1;
  int priority = 0;                 // the search branches on lower priorities first
  std::vector<Entry<Col>> members;  // each column with its weight, by rising weight
  bool operator==(const SpecialOrderedSet&) const = default;
};

struct Problem {
  ColumnMatrix matrix;
  ColVector<double> cost;
  double cost_offset = 0;
  ColVector<double> col_lower;
  ColVector<double> col_upper;
  RowVector<double> row_lower;
  RowVector<double> row_upper;
  ColVector<bool> is_integer;
  ColVector<bool> is_semicontinuous;  // such a column lies within its bounds or is zero
  std::vector<SpecialOrderedSet> sets;

  int row_count() const { return row_lower.size(); }
  int col_count() const { return col_lower.size(); }
  IndexRange<Row> rows() const { return row_lower.indices(); }
  IndexRange<Col> cols() const { return col_lower.indices(); }
  RowMatrix matrix_by_row() const { return matrix.transposed(row_count()); }

  // False if integrality, a semi-continuous column or a set calls for a search.
  bool is_linear() const;

  // Rows come first and start empty; each column then brings its entries.
  Row add_row(double lower, double upper);
  Col add_column(double column_cost, double lower, double upper,
                 const std::vector<Entry<Row>>& entries = {});

  bool operator==(const Problem&) const = default;
};

}  // namespace lp_solve
