// The one place where reductions are applied and their undoing is recorded. A rule finds a
// reduction and answers for its conditions, which are stated here. Any call may invalidate the
// views of rows and columns that the rule holds. A rule that changes coefficients or costs must
// first make sure that the problem's arithmetic allows it.
#pragma once

#include <span>
#include <vector>

#include "presolve/deductions.h"
#include "presolve/presolve.h"
#include "presolve/record.h"
#include "presolve/work_meter.h"
#include "presolve/working_problem.h"

namespace lp_solve::presolving {

// Replaces integer columns by as many or fewer. The new ones take the places of the first old ones.
struct BasisChange {
  struct OldColumn {
    Col col;
    double shift;
    std::vector<Entry<Col>> terms;  // the old column is its shift plus these terms of the new ones
  };
  struct NewColumn {
    double cost;
    Bounds bounds;
    std::vector<Entry<Row>> entries;
    std::vector<Entry<Col>> terms;  // it equals these terms of the old ones, less their shifts
  };
  struct NewRow {
    Bounds bounds;
    std::vector<Entry<Col>> entries;
  };
  std::vector<Row> old_rows;
  std::vector<OldColumn> old_cols;
  std::vector<NewRow> new_rows;
  std::vector<NewColumn> new_cols;
};

class Reducer {
 public:
  Reducer(WorkingProblem& problem, Record& record, WorkMeter& work, bool dual_reductions);

  const WorkingProblem& problem() const { return problem_; }
  WorkMeter& work() { return work_; }
  bool allows_dual_reductions() const { return dual_reductions_; }
  int reduction_count() const { return reduction_count_; }
  PresolveStatus status() const { return status_; }
  // Says whether a rule that goes over the whole problem should give up.
  bool must_stop() { return status_ != PresolveStatus::reduced || work_.exhausted(); }

  void declare(PresolveStatus verdict) { status_ = verdict; }

  // Drops a row that follows from the rest.
  void drop_row(Row row);
  // Drops the marked bounds, which must be missing or follow from the rest. An equation loses both
  // or neither.
  void drop_bounds(Row row, BySide<bool> redundant);
  // Drops a singleton row, and gives its column these bounds.
  void turn_into_bounds(Row row, const Bounds& bounds);
  // Drops `removed`, which is `factor` times `kept`, and gives `kept` these bounds.
  void merge_rows(Row kept, Row removed, double factor, const Bounds& bounds);
  // Fixes all columns of a row that can meet this bound only with every column at a bound.
  void force(Row row, Side side);
  // Makes the row an equation at this bound. Some optimum must have it there, and any dual solution
  // of the result must have that sign.
  void make_equation(Row row, Side side);

  // Removes a column whose bounds are equal but for round-off.
  void remove_fixed(Col col);
  // Fixes a column at a finite bound. Some optimum must have it there, with a reduced cost of that
  // sign.
  void fix(Move move);
  // Removes a column with all its rows. The move must have no cost, lock or bound, so that the
  // column can meet them all.
  void release_rows(Move move);
  // Merges a singleton column, which can take any value within `bounds`, into its row's slack. It
  // must have no cost, or the row must be an equation.
  void remove_slack(Col col, const Bounds& bounds);
  // Eliminates a column by an equation. The column's bounds must be implied.
  void substitute(Row row, Entry<Col> pivot);
  // Eliminates a column by a doubleton equation, and gives the other column these bounds.
  void substitute_in_doubleton(Row row, Col col, const Bounds& other_bounds);
  // Lets `kept` stand for both columns. The entries and cost of `removed` must be `factor` times
  // its own.
  void merge_columns(Col kept, Col removed, Ratio factor);

  // Tightens a column's bound. No feasible point may pass the new bound, and in a linear problem
  // none may reach it.
  void tighten(Move move, double bound);
  int tightening_count(Move move) const { return tightening_counts_[move.col][move.side]; }

  // The functions below keep no dual solution, so they are not for linear problems.

  // These edit a row. Its new coefficients, and then its new bounds, must leave it with the same
  // integer solutions.
  void set_coefficient(Row row, Col col, double value);
  void set_bounds(Row row, const Bounds& bounds);
  void divide_to_integers(Row row, double divisor, const Bounds& bounds);
  void add_equation(Row row, Ratio factor, Row equation);
  // Replaces an integer column by t. It must take only the values shift + factor * t for integer t.
  void change_variable(Col col, double factor, double shift);
  // The integer points within the new rows and bounds must map one to one to those within the old.
  void change_basis(const BasisChange& change);
  // Eliminates a column. Some optimum must have col = shift + multiple.value * multiple.index.
  void tie(Col col, Entry<Col> multiple, double shift);
  void note_implied_integers(ColVector<bool> flags);
  bool is_implied_integer(Col col) const {
    return !implied_integers_.empty() && implied_integers_[col] != 0;
  }

 private:
  Saved<Col> save(Row row, Col except = no_col);
  Saved<Row> save(Col col);
  Saved<Col> save(std::span<const Entry<Col>> terms);
  template <class DualStep>
  void record_for_duals(const DualStep& step);
  void fix_at(Col col, double value, BasisStatus status, double error = 0);
  void eliminate_from_costs(Entry<Col> pivot, Saved<Col> others, double level);
  void eliminate(Row row, Entry<Col> pivot, Saved<Col> others, double level, double level_error);

  WorkingProblem& problem_;
  Record& record_;
  WorkMeter& work_;
  bool dual_reductions_;
  PresolveStatus status_ = PresolveStatus::reduced;
  int reduction_count_ = 0;
  ColVector<bool> implied_integers_;
  ColVector<BySide<int>> tightening_counts_;
};

}  // namespace lp_solve::presolving
