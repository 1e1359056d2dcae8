#include "presolve/postsolve.h"

#include <algorithm>
#include <vector>

#include "model/check.h"
#include "presolve/record.h"
#include "presolve/undo.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

using presolving::Record;

ColVector<double> spread_values(const Record& record, const ColVector<double>& reduced) {
  ColVector<double> values = record.fixed_values;
  for (const Col col : reduced.indices()) values[record.original_cols[col]] = reduced[col];
  return values;
}

void undo_steps(const Record& record, LpSolution& solution) {
  presolving::Undo undo(record, solution);
  std::for_each(record.steps.rbegin(), record.steps.rend(),
                [&](const presolving::Step& step) { std::visit(undo, step); });
}

// Returns the status at the bound that the dual value presses on. Between equal bounds a simplex
// may name either, but the steps need that one.
BasisStatus pressed_status(BasisStatus status, bool bounds_are_equal, double dual) {
  if (status == BasisStatus::basic || !bounds_are_equal) return status;
  return presolving::status_for_dual(dual);
}

void change_basis(const Record& record, const presolving::ChangedBasis& step,
                  ColVector<double>& values) {
  for (const auto& old : step.old_cols) values[old.col] -= old.shift;
  std::vector<Entry<Col>> changed;
  for (const presolving::Saved<Col> terms : step.new_cols) {
    double sum = 0;
    for (const auto [col, value] : record[terms]) sum += value * values[col];
    changed.push_back({step.old_cols[changed.size()].col, nearest_integer(sum)});
  }
  for (const auto [col, value] : changed) values[col] = value;
}

}  // namespace

ColVector<double> Postsolve::restore_values(const ColVector<double>& reduced) const {
  if (!record_) return reduced;
  LpSolution solution;
  solution.values = spread_values(*record_, reduced);
  undo_steps(*record_, solution);
  return std::move(solution.values);
}

LpSolution Postsolve::restore_solution(const Problem& original, const LpSolution& reduced) const {
  if (!record_) return reduced;
  LpSolution solution;
  solution.values = spread_values(*record_, reduced.values);
  solution.reduced_costs.resize(original.col_count());
  solution.duals.resize(original.row_count());
  solution.basis.cols.resize(original.col_count(), BasisStatus::at_lower);
  solution.basis.rows.resize(original.row_count(), BasisStatus::basic);
  for (const Col col : record_->original_cols.indices()) {
    const double dual = solution.reduced_costs[original_col(col)] = reduced.reduced_costs[col];
    solution.basis.cols[original_col(col)] =
        pressed_status(reduced.basis.cols[col], record_->is_fixed[col] != 0, dual);
  }
  for (const Row row : record_->original_rows.indices()) {
    const double dual = solution.duals[original_row(row)] = reduced.duals[row];
    solution.basis.rows[original_row(row)] =
        pressed_status(reduced.basis.rows[row], record_->is_equation[row] != 0, dual);
  }

  undo_steps(*record_, solution);

  solution.activities = row_activities(original, solution.values);
  return solution;
}

ColVector<double> Postsolve::reduce_values(const ColVector<double>& original) const {
  if (!record_) return original;
  ColVector<double> values = original;
  for (const presolving::Step& step : record_->steps) {
    if (const auto* merged = std::get_if<presolving::MergedColumns>(&step)) {
      values[merged->kept] += merged->factor * values[merged->removed];
    } else if (const auto* changed = std::get_if<presolving::ChangedVariable>(&step)) {
      values[changed->col] = (values[changed->col] - changed->shift) / changed->factor;
    } else if (const auto* basis = std::get_if<presolving::ChangedBasis>(&step)) {
      change_basis(*record_, *basis, values);
    }
  }
  ColVector<double> reduced;
  reduced.reserve(record_->original_cols.size());
  for (const Col col : record_->original_cols) reduced.push_back(values[col]);
  return reduced;
}

Col Postsolve::original_col(Col reduced) const {
  return record_ ? record_->original_cols[reduced] : reduced;
}

Row Postsolve::original_row(Row reduced) const {
  return record_ ? record_->original_rows[reduced] : reduced;
}

}  // namespace lp_solve
