// The problem as presolve has it so far, under the original indices. Every edit keeps the rows'
// activity ranges true and queues the rows and columns that it touched. Edits record nothing for
// postsolve: that is the Reducer's job, and rules see this class only as a constant.
#pragma once

#include <cstdint>
#include <span>

#include "lp_solve/problem.h"
#include "model/bounds.h"
#include "presolve/activity.h"
#include "presolve/arithmetic.h"
#include "presolve/change_queue.h"
#include "presolve/editable_matrix.h"
#include "presolve/work_meter.h"

namespace lp_solve::presolving {

// Work on a longer row or column is put off, so that it takes in many changes at once.
constexpr int longest_short_line = 64;

class WorkingProblem {
 public:
  // Copies the problem. A stop leaves the copy incomplete.
  WorkingProblem(const Problem& problem, Arithmetic arithmetic, WorkMeter& work);

  const Arithmetic& arithmetic() const { return arithmetic_; }

  bool is_linear() const { return is_linear_; }
  IndexRange<Row> rows() const { return rows_.indices(); }  // the removed ones too, which are empty
  IndexRange<Col> cols() const { return cols_.indices(); }
  int original_row_count() const { return rows_.size(); }  // and those that were added
  int original_col_count() const { return cols_.size(); }
  int line_count() const { return line_count_; }  // of the rows and columns that are left
  int nonzero_count() const { return matrix_.nonzero_count(); }
  double cost_offset() const {
    return arithmetic_.is_strict() ? cost_offset_.lower() : cost_offset_.nearest();
  }

  LineView<Col> operator[](Row row) const { return matrix_[row]; }
  LineView<Row> operator[](Col col) const { return matrix_[col]; }
  double coefficient(Row row, Col col) const;

  bool is_removed(Row row) const { return rows_[row].is_removed; }
  const Bounds& bounds(Row row) const { return rows_[row].bounds; }
  bool is_equation(Row row) const { return bounds(row).is_point(); }
  const ActivityRange& activity(Row row) const { return rows_[row].activity; }
  // Returns a bound on the row's coefficients. It may be loose, since the largest may have left.
  double magnitude(Row row) const { return rows_[row].magnitude; }
  // Returns the sum of the finite terms of that extreme of the activity. Unless the row and its
  // columns' bounds are integral, this takes a pass over the row.
  Enclosure enclosed_activity(Row row, Side side) const;
  // Returns the rounding error that the row's bounds have gathered from reductions. Strict
  // arithmetic leaves none, since it rounds them outward.
  double noise(Row row) const { return rows_[row].noise; }
  int continuous_count(Row row) const { return rows_[row].continuous_count; }
  bool has_only_integers(Row row) const { return rows_[row].continuous_count == 0; }
  bool has_integers(Row row) const { return rows_[row].continuous_count < matrix_[row].size(); }

  bool is_removed(Col col) const { return cols_[col].is_removed; }
  const Bounds& bounds(Col col) const { return cols_[col].bounds; }
  double cost(Col col) const { return cols_[col].cost; }
  bool is_integer(Col col) const { return cols_[col].is_integer; }
  // Returns how many rows lock the move towards this side, that is, how many it takes towards a
  // bound.
  int lock_count(Col col, Side side) const { return cols_[col].locks[side]; }
  // A semi-continuous column or a member of a set must stay, with its bounds and its meaning. Here
  // its bounds enclose every value that it can take.
  bool is_protected(Col col) const { return cols_[col].is_protected; }

  void set_bounds(Row row, const Bounds& bounds);
  void set_bounds(Col col, const Bounds& bounds);
  // Moves the constant term `factor * value` of the row over to its bounds. The value is known to
  // within `error`.
  void move_to_bounds(Row row, Ratio factor, double value, double error);
  // Moves the terms that the column gives at this value to its rows' bounds and the cost offset.
  void move_to_bounds(Col col, double value, double error = 0);
  void set_coefficient(Row row, Col col, double value);
  // These two add `factor * term`. The arithmetic must allow the result.
  void add_to_coefficient(Row row, Col col, Ratio factor, double term);
  void add_to_cost(Col col, Ratio factor, double term);
  // Replaces each coefficient by the integer nearest to its quotient by the divisor.
  void divide_to_integers(Row row, double divisor);
  // Replaces the column by its old self divided by the factor.
  void scale(Col col, double factor);
  // Puts another column of the same kind in this one's place.
  void replace(Col col, double cost, const Bounds& bounds, std::span<const Entry<Row>> entries);
  // Adds a row after the last.
  void add_row(const Bounds& bounds, std::span<const Entry<Col>> entries);

  void add_to_cost_offset(const Enclosure& term) { cost_offset_ += term; }
  // Brings a magnitude above 1 down to the largest coefficient, or to 1.
  void remeasure(Row row);
  void remove(Row row);
  void remove(Col col);

  // These return the next changed row or column, or no_row or no_col. Long rows come only when no
  // short one waits, so that a chain of changes does not visit them at each link.
  Row next_changed_row();
  Col next_changed_col();

 private:
  struct RowState {
    Bounds bounds;
    ActivityRange activity;
    double magnitude = 0;
    double noise = 0;
    int continuous_count = 0;
    bool has_fractions = false;  // now or earlier, in a coefficient or a column's bound
    bool is_removed = false;
  };
  struct ColState {
    Bounds bounds;
    double cost = 0;
    BySide<int> locks;
    bool is_integer = false;
    bool is_protected = false;
    bool is_removed = false;
  };

  void load_column(const Problem& problem, Col col);
  void count_locks(Col col, const Bounds& row_bounds, double value, int times);
  void count_entry(Row row, Col col, double value);
  void discount_entry(Row row, Col col, double value);
  void replace_entry(Row row, Col col, int place, double value);
  void mark_changed(Row row);

  WorkMeter& work_;
  Arithmetic arithmetic_;
  bool is_linear_;
  EditableMatrix matrix_;
  RowVector<RowState> rows_;
  ColVector<ColState> cols_;
  Enclosure cost_offset_;
  int line_count_;
  ChangeQueue<Row> changed_short_rows_;
  ChangeQueue<Row> changed_long_rows_;
  ChangeQueue<Col> changed_cols_;
};

}  // namespace lp_solve::presolving
