// What presolve leaves for postsolve: one step for each reduction that needs undoing. A step holds
// the numbers as they were when it was made, under the original indices. A row with no step is
// basic with a zero dual value.
#pragma once

#include <span>
#include <variant>
#include <vector>

#include "lp_solve/basis.h"
#include "lp_solve/sparse_matrix.h"
#include "model/bounds.h"

namespace lp_solve::presolving {

// A stretch of the record's saved entries.
template <class Index>
struct Saved {
  int start = 0;
  int size = 0;
};

// A column was fixed. This step restores only its reduced cost; the value is in
// Record::fixed_values.
struct FixedColumn {
  Col col;
  BasisStatus status;  // `basic` if the bounds were equal, so that either may be the active one
  double cost;
  Saved<Row> entries;
};

// `source` was `factor` times the target, a column or another row, and left its bounds to it.
template <class Target>
struct InheritedBounds {
  Row source;
  Target target;
  double factor;
  BySide<bool> inherited;
};

// A doubleton equation passed the bounds of `source` on to `target`.
struct TransferredBounds {
  Row row;
  BySide<bool> inherited;
  Entry<Col> source;
  Entry<Col> target;
};

// The row could meet this bound only with every column at a bound.
struct ForcingRow {
  Row row;
  Side side;
  Saved<Col> entries;
};

// The row's other bound was moved onto this one.
struct TightRow {
  Row row;
  Side side;
};

// The column could move without end or cost, and so meet this row whatever the `others` do.
struct ReleasedRow {
  Row row;
  bool is_integer;
  Side side;  // of the row
  double bound;
  Entry<Col> column;
  Saved<Col> others;
};

// pivot * col + others = level defined the column, which left its other rows and the costs.
struct SubstitutedColumn {
  Row row;
  bool is_integer;
  Entry<Col> pivot;
  double level;
  double cost;
  Saved<Col> others;
  Saved<Row> other_rows;
};

// A singleton column became part of its row's slack. If it had a cost, the row was an equation.
struct SlackColumn {
  Row row;
  bool is_integer;
  Entry<Col> column;
  double cost;
  Bounds col_bounds;
  Bounds row_bounds;
  Saved<Col> others;
};

// `kept` came to stand for kept + factor * removed.
struct MergedColumns {
  Col kept;
  Col removed;
  bool removed_is_integer;
  double factor;
  Bounds kept_bounds;
  Bounds removed_bounds;
};

// The old column is shift + factor * the new one. Only for problems that are not linear.
struct ChangedVariable {
  Col col;
  double factor;
  double shift;
};

// Integer columns were replaced by as many or fewer, which took the places of the first ones. Only
// for problems that are not linear.
struct ChangedBasis {
  struct OldColumn {
    Col col;
    double shift;
    Saved<Col> terms;  // the old column is its shift plus these terms of the new ones
  };
  std::vector<OldColumn> old_cols;
  // Each new column is the integer nearest to these terms of the old ones, less their shifts.
  std::vector<Saved<Col>> new_cols;
};

using Step = std::variant<FixedColumn, InheritedBounds<Col>, InheritedBounds<Row>,
                          TransferredBounds, ForcingRow, TightRow, ReleasedRow, SubstitutedColumn,
                          SlackColumn, MergedColumns, ChangedVariable, ChangedBasis>;

struct Record {
  std::vector<Step> steps;
  std::vector<Entry<Col>> row_entries;
  std::vector<Entry<Row>> col_entries;
  ColVector<double> fixed_values;  // by original column; zero for one that was not fixed

  // By reduced index.
  ColVector<Col> original_cols;
  RowVector<Row> original_rows;
  ColVector<bool> is_fixed;
  RowVector<bool> is_equation;

  std::span<const Entry<Col>> operator[](Saved<Col> saved) const {
    return std::span(row_entries).subspan(saved.start, saved.size);
  }
  std::span<const Entry<Row>> operator[](Saved<Row> saved) const {
    return std::span(col_entries).subspan(saved.start, saved.size);
  }
};

}  // namespace lp_solve::presolving
