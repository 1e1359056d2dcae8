#include "presolve/undo.h"

#include <cmath>
#include <vector>

#include "presolve/numerics.h"
#include "util/compensated_sum.h"
#include "util/enclosure.h"

namespace lp_solve::presolving {
namespace {

BasisStatus status_at(Side side) {
  return side == Side::lower ? BasisStatus::at_lower : BasisStatus::at_upper;
}

bool is_at_bound(BasisStatus status) {
  return status == BasisStatus::at_lower || status == BasisStatus::at_upper;
}

Side side_of(BasisStatus status) {
  return status == BasisStatus::at_lower ? Side::lower : Side::upper;
}

struct Part {
  double value;
  BasisStatus status;
};

// A variable that stands for first + factor * second.
struct Merger {
  Bounds first;
  double factor;
  Bounds second;
  bool second_is_integer;
};

struct Parts {
  Part first;
  Part second;
};

Part resting_place(const Bounds& bounds) {
  return {bounds.resting_value(),
          bounds.is_free() ? BasisStatus::at_zero : status_at(bounds.side_nearer_zero())};
}

// Splits a merged variable's value into its two parts. The second rests at a bound if the first can
// take up the total. If not, the first goes to a bound.
Parts split(const Merger& merger, Part total) {
  if (is_at_bound(total.status)) {
    const Side side = side_of(total.status);
    const Side second_side = side * merger.factor;
    return {{merger.first[side], total.status},
            {merger.second[second_side], status_at(second_side)}};
  }
  const Part rest = resting_place(merger.second);
  if (total.status == BasisStatus::at_zero) return {resting_place(merger.first), rest};
  const double wanted = total.value - merger.factor * rest.value;
  const double first = merger.first.nearest_to(wanted);
  if (first == wanted && !merger.first.is_point()) return {{first, total.status}, rest};

  const Side side = wanted < first ? Side::lower : Side::upper;
  const double second = (total.value - first) / merger.factor;
  if (!merger.second_is_integer) {
    return {{first, status_at(side)}, {merger.second.nearest_to(second), total.status}};
  }
  const double integral = merger.second.nearest_to(
      round_inward(opposite(side * merger.factor), second, accepted_violation));
  return {{total.value - merger.factor * integral, status_at(side)}, {integral, total.status}};
}

}  // namespace

double Undo::remainder(double level, Saved<Col> terms) const {
  if (values_only_) {  // no simplex follows, and integers must come out exact
    Enclosure sum(level);
    for (const auto [col, value] : record_[terms]) {
      if (solution_.values[col] != 0) sum -= product_of(value, solution_.values[col]);
    }
    return sum.nearest();
  }
  CompensatedSum sum(level);
  for (const auto [col, value] : record_[terms]) sum -= value * solution_.values[col];
  return sum.value();
}

double Undo::reduced_cost(double cost, Saved<Row> entries) const {
  CompensatedSum sum(cost);
  for (const auto [row, value] : record_[entries]) sum -= value * solution_.duals[row];
  return sum.value();
}

void Undo::set_equation_dual(Row row, double dual) {
  solution_.duals[row] = dual;
  solution_.basis.rows[row] = status_for_dual(dual);
}

void Undo::make_basic(Col col) {
  solution_.reduced_costs[col] = 0;
  solution_.basis.cols[col] = BasisStatus::basic;
}

void Undo::operator()(const FixedColumn& step) {
  if (values_only_) return;
  const double dual = solution_.reduced_costs[step.col] = reduced_cost(step.cost, step.entries);
  solution_.basis.cols[step.col] =
      step.status == BasisStatus::basic ? status_for_dual(dual) : step.status;
}

// Gives an inherited bound back to its row. A target that rests on it becomes basic, and the row
// takes its dual value.
template <class Target>
void Undo::return_bound(const InheritedBounds<Target>& step, BasisStatus& status, double& dual) {
  if (!is_at_bound(status) || !step.inherited[side_of(status)]) return;
  solution_.duals[step.source] = dual / step.factor;
  solution_.basis.rows[step.source] = status_at(side_of(status) * step.factor);
  status = BasisStatus::basic;
  dual = 0;
}

void Undo::operator()(const InheritedBounds<Col>& step) {
  if (values_only_) return;
  return_bound(step, solution_.basis.cols[step.target], solution_.reduced_costs[step.target]);
}

void Undo::operator()(const InheritedBounds<Row>& step) {
  if (values_only_) return;
  return_bound(step, solution_.basis.rows[step.target], solution_.duals[step.target]);
}

void Undo::operator()(const TransferredBounds& step) {
  if (values_only_) return;
  const BasisStatus status = solution_.basis.cols[step.target.index];
  if (!is_at_bound(status) || !step.inherited[side_of(status)]) return;
  const double change = solution_.reduced_costs[step.target.index] / step.target.value;
  set_equation_dual(step.row, solution_.duals[step.row] + change);
  make_basic(step.target.index);
  solution_.reduced_costs[step.source.index] = -step.source.value * change;
  solution_.basis.cols[step.source.index] =
      status_at(opposite(side_of(status)) * step.target.value * step.source.value);
}

// Raises the row's dual value until the last of its columns has a reduced cost of the right sign.
void Undo::operator()(const ForcingRow& step) {
  if (values_only_) return;
  double dual = 0;
  Col last = no_col;
  for (const auto [col, value] : record_[step.entries]) {
    const double needed = solution_.reduced_costs[col] / value;
    if (sign_of(step.side) * (dual - needed) <= 0) continue;
    dual = needed;
    last = col;
  }
  if (last == no_col) return;
  for (const auto [col, value] : record_[step.entries]) {
    solution_.reduced_costs[col] -= value * dual;
  }
  make_basic(last);
  solution_.duals[step.row] = dual;
  solution_.basis.rows[step.row] = status_at(step.side);
}

void Undo::operator()(const TightRow& step) {
  if (values_only_ || solution_.basis.rows[step.row] == BasisStatus::basic) return;
  solution_.basis.rows[step.row] = status_at(step.side);
}

// Moves the column as far as the row needs. The steps of one column's rows follow each other, and
// the row that moves it furthest binds.
void Undo::operator()(const ReleasedRow& step) {
  const auto [col, coefficient] = step.column;
  const Side side = step.side * coefficient;
  double bound = remainder(step.bound, step.others) / coefficient;
  if (step.is_integer) {
    bound = round_inward(side, bound, negligible_violation / std::max(1.0, std::abs(coefficient)));
  }
  if (sign_of(side) * (solution_.values[col] - bound) <= 0) return;
  solution_.values[col] = bound;
  if (values_only_) return;
  if (solution_.basis.cols[col] == BasisStatus::basic) {
    solution_.basis.rows[last_binding_released_row_] = BasisStatus::basic;
  }
  make_basic(col);
  solution_.basis.rows[step.row] = status_at(step.side);
  last_binding_released_row_ = step.row;
}

void Undo::operator()(const SubstitutedColumn& step) {
  const auto [col, pivot] = step.pivot;
  const double value = remainder(step.level, step.others) / pivot;
  solution_.values[col] = (step.is_integer ? std::rint(value) : value) + 0.0;
  if (values_only_) return;
  set_equation_dual(step.row, reduced_cost(step.cost, step.other_rows) / pivot);
  make_basic(col);
}

// Splits the reduced row's activity, which is the old activity minus the column's term, into those
// two.
void Undo::operator()(const SlackColumn& step) {
  const auto [col, coefficient] = step.column;
  const BasisStatus status = values_only_ ? BasisStatus::basic : solution_.basis.rows[step.row];
  const auto [row_part, col_part] =
      split({step.row_bounds, -coefficient, step.col_bounds, step.is_integer},
            {-remainder(0, step.others), status});
  solution_.values[col] = col_part.value + 0.0;
  if (values_only_) return;
  solution_.reduced_costs[col] = -coefficient * solution_.duals[step.row];
  solution_.basis.cols[col] = col_part.status;
  solution_.basis.rows[step.row] = row_part.status;
  if (step.row_bounds.is_point()) {
    set_equation_dual(step.row, solution_.duals[step.row] + step.cost / coefficient);
  }
}

void Undo::operator()(const MergedColumns& step) {
  const BasisStatus status = values_only_ ? BasisStatus::basic : solution_.basis.cols[step.kept];
  const auto [kept, removed] =
      split({step.kept_bounds, step.factor, step.removed_bounds, step.removed_is_integer},
            {solution_.values[step.kept], status});
  solution_.values[step.kept] = kept.value;
  solution_.values[step.removed] = removed.value + 0.0;
  if (values_only_) return;
  solution_.reduced_costs[step.removed] = step.factor * solution_.reduced_costs[step.kept];
  solution_.basis.cols[step.kept] = kept.status;
  solution_.basis.cols[step.removed] = removed.status;
}

void Undo::operator()(const ChangedVariable& step) {
  solution_.values[step.col] = step.shift + step.factor * solution_.values[step.col];
}

// Rounds the new columns first, since a long basis vector would magnify their fractions.
void Undo::operator()(const ChangedBasis& step) {
  std::vector<Entry<Col>> restored;
  for (const auto& [col, shift, terms] : step.old_cols) {
    Enclosure sum(shift);
    for (const auto [other, value] : record_[terms]) {
      sum += Enclosure::exactly(value).times_exactly(std::rint(solution_.values[other]));
    }
    restored.push_back({col, sum.nearest() + 0.0});
  }
  for (const auto [col, value] : restored) solution_.values[col] = value;
}

}  // namespace lp_solve::presolving
