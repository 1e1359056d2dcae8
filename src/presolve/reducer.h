// The one place where reductions are applied and their undoing is recorded. A rule finds a
// reduction and answers for its conditions, which are stated here. Any call may invalidate the
// views of rows and columns that the rule holds.
#pragma once

#include "presolve/deductions.h"
#include "presolve/presolve.h"
#include "presolve/record.h"
#include "presolve/work_meter.h"
#include "presolve/working_problem.h"

namespace lp_solve::presolving {

class Reducer {
 public:
  Reducer(WorkingProblem& problem, Record& record, WorkMeter& work, bool dual_reductions);

  const WorkingProblem& problem() const { return problem_; }
  WorkMeter& work() { return work_; }
  bool allows_dual_reductions() const { return dual_reductions_; }
  int reduction_count() const { return reduction_count_; }
  PresolveStatus status() const { return status_; }
  // Whether a rule that goes over the whole problem should give up.
  bool must_stop() { return status_ != PresolveStatus::reduced || work_.exhausted(); }

  void declare(PresolveStatus verdict) { status_ = verdict; }

  // The row follows from the rest.
  void drop_row(Row row);
  // These bounds are missing or follow from the rest. An equation loses both or neither.
  void drop_bounds(Row row, BySide<bool> redundant);
  // The singleton row leaves the column with these bounds.
  void turn_into_bounds(Row row, const Bounds& bounds);
  // `removed` is `factor` times `kept`, and leaves it with these bounds.
  void merge_rows(Row kept, Row removed, double factor, const Bounds& bounds);
  // The row can meet this bound only with every column at a bound.
  void force(Row row, Side side);
  // Some optimum has the row at this bound, and any dual solution of the result has that sign.
  void make_equation(Row row, Side side);

  // The column's bounds are equal but for round-off.
  void remove_fixed(Col col);
  // Some optimum has the column at this finite bound, with a reduced cost of that sign.
  void fix(Move move);
  // The move is free of cost, locks and end, so the column can meet all its rows.
  void release_rows(Move move);
  // The singleton column, which can take any value within `bounds`, joins its row's slack. It has
  // no cost, or the row is an equation.
  void remove_slack(Col col, const Bounds& bounds);
  // The equation defines the column, whose bounds are implied.
  void substitute(Row row, Entry<Col> pivot);
  // The doubleton equation defines the column, and leaves the other with these bounds.
  void substitute_in_doubleton(Row row, Col col, const Bounds& other_bounds);
  // The entries and cost of `removed` are `factor` times those of `kept`.
  void merge_columns(Col kept, Col removed, double factor);

  // No feasible point passes the new bound. In a linear problem, none reaches it.
  void tighten(Move move, double bound);

  // The rest keep no dual solution, so they are not for linear problems.
  // New coefficients, and then new bounds, leave the row with the same integer solutions.
  void set_coefficient(Row row, Col col, double value);
  void set_bounds(Row row, const Bounds& bounds);
  void divide_to_integers(Row row, double divisor, const Bounds& bounds);
  void add_equation(Row row, double factor, Row equation);
  // The integer column only takes values shift + factor * t for whole t, and becomes t.
  void change_variable(Col col, double factor, double shift);
  // Some optimum has col = shift + multiple.value * multiple.index.
  void tie(Col col, Entry<Col> multiple, double shift);
  void note_implied_integers(ColVector<bool> flags);
  bool is_implied_integer(Col col) const {
    return !implied_integers_.empty() && implied_integers_[col] != 0;
  }

 private:
  Saved<Col> save(Row row, Col except = no_col);
  Saved<Row> save(Col col);
  template <class DualStep>
  void record_for_duals(const DualStep& step);
  void fix_at(Col col, double value, BasisStatus status);
  void eliminate_from_costs(Entry<Col> pivot, Saved<Col> others, double level);
  void eliminate(Row row, Entry<Col> pivot, Saved<Col> others, double level, double level_error);

  WorkingProblem& problem_;
  Record& record_;
  WorkMeter& work_;
  bool dual_reductions_;
  PresolveStatus status_ = PresolveStatus::reduced;
  int reduction_count_ = 0;
  ColVector<bool> implied_integers_;
};

}  // namespace lp_solve::presolving
