#include "presolve/working_problem.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <optional>
#include <utility>

#include "model/column_bounds.h"

namespace lp_solve::presolving {
namespace {

bool is_fraction(double number) { return std::rint(number) != number; }

double allowed(std::optional<double> coefficient) {
  assert(coefficient.has_value());
  return *coefficient;
}

bool has_fraction(const Bounds& bounds) {
  return is_fraction(bounds.lower) || is_fraction(bounds.upper);
}

}  // namespace

inline void WorkingProblem::count_locks(Col col, const Bounds& row_bounds, double value,
                                        int times) {
  cols_[col].locks[Side::lower * value] += times * static_cast<int>(row_bounds.has(Side::lower));
  cols_[col].locks[Side::upper * value] += times * static_cast<int>(row_bounds.has(Side::upper));
}

inline void WorkingProblem::count_entry(Row row, Col col, double value) {
  RowState& state = rows_[row];
  count_locks(col, state.bounds, value, 1);
  state.activity.add(bounds(col) * value);
  state.magnitude = std::max(state.magnitude, std::abs(value));
  state.continuous_count += static_cast<int>(!is_integer(col));
  if (arithmetic_.is_strict() && (is_fraction(value) || has_fraction(bounds(col))))
    state.has_fractions = true;
}

inline void WorkingProblem::discount_entry(Row row, Col col, double value) {
  count_locks(col, bounds(row), value, -1);
  rows_[row].activity.remove(bounds(col) * value);
  rows_[row].continuous_count -= static_cast<int>(!is_integer(col));
}

inline void WorkingProblem::mark_changed(Row row) {
  (matrix_[row].size() > longest_short_line ? changed_long_rows_ : changed_short_rows_).push(row);
}

WorkingProblem::WorkingProblem(const Problem& problem, Arithmetic arithmetic, WorkMeter& work)
    : work_(work),
      arithmetic_(arithmetic),
      is_linear_(problem.is_linear()),
      matrix_(problem.matrix, problem.row_count(), work),
      rows_(problem.row_count()),
      cols_(problem.col_count()),
      cost_offset_(problem.cost_offset),
      line_count_(problem.row_count() + problem.col_count()),
      changed_short_rows_(problem.row_count()),
      changed_long_rows_(problem.row_count()),
      changed_cols_(problem.col_count()) {
  for (const SpecialOrderedSet& set : problem.sets) {
    for (const auto [col, weight] : set.members) cols_[col].is_protected = true;
  }
  for (const Row row : rows()) {
    rows_[row].bounds = {problem.row_lower[row], problem.row_upper[row]};
    mark_changed(row);
  }
  for (const Col col : cols()) {
    if (work_.stopped()) return;
    load_column(problem, col);
  }
}

void WorkingProblem::load_column(const Problem& problem, Col col) {
  ColState& state = cols_[col];
  state.bounds = {rounded_lower(problem, col), rounded_upper(problem, col)};
  state.cost = problem.cost[col];
  state.is_integer = problem.is_integer[col] != 0;
  if (problem.is_semicontinuous[col]) {
    state.is_protected = true;
    state.bounds = {std::min(state.bounds.lower, 0.0), std::max(state.bounds.upper, 0.0)};
  }

  for (const auto [row, value] : matrix_[col]) count_entry(row, col, value);
  changed_cols_.push(col);
  work_.charge(1 + matrix_[col].size());
}

double WorkingProblem::coefficient(Row row, Col col) const {
  work_.charge(1 + matrix_.search_length(row, col) / 4);
  return matrix_.value_at(row, matrix_.find(row, col));
}

void WorkingProblem::set_bounds(Row row, const Bounds& bounds) {
  const Bounds old = std::exchange(rows_[row].bounds, bounds);
  mark_changed(row);
  const bool same_kind = old.has(Side::lower) == bounds.has(Side::lower) &&
                         old.has(Side::upper) == bounds.has(Side::upper) &&
                         old.is_point() == bounds.is_point();
  if (same_kind) return;
  for (const auto [col, value] : matrix_[row]) {
    count_locks(col, old, value, -1);
    count_locks(col, bounds, value, 1);
    changed_cols_.push(col);
  }
  work_.charge(matrix_[row].size());
}

void WorkingProblem::set_bounds(Col col, const Bounds& bounds) {
  const Bounds old = std::exchange(cols_[col].bounds, bounds);
  for (const Side side : both_sides) {
    if (old[side] == bounds[side]) continue;
    for (const auto [row, value] : matrix_[col]) {
      ExtremeActivity& extreme = rows_[row].activity[side * value];
      extreme.remove(old[side] * value);
      extreme.add(bounds[side] * value);
      if (is_fraction(bounds[side])) rows_[row].has_fractions = true;
      mark_changed(row);
    }
    changed_cols_.push(col);
    work_.charge(matrix_[col].size());
  }
}

void WorkingProblem::move_to_bounds(Row row, Ratio factor, double value, double error) {
  RowState& state = rows_[row];
  mark_changed(row);
  error *= std::abs(factor.rounded());
  if (arithmetic_.is_strict()) {
    if (value == 0 && error == 0) return;
    const Enclosure term = factor.times(value).widened(error * (1 + term_error));
    for (const Side side : both_sides) {
      if (state.bounds.has(side))
        state.bounds[side] = rounded_outward(side, Enclosure(state.bounds[side]) - term);
    }
    return;
  }
  const double term = factor.rounded() * value;
  state.noise += error + term_error * std::abs(term);
  const double round_off = std::min(state.noise, negligible_violation * state.magnitude);
  for (const Side side : both_sides) {
    const double moved = state.bounds[side] - term;
    state.bounds[side] = std::abs(moved) <= round_off ? 0 : moved;
  }
}

void WorkingProblem::move_to_bounds(Col col, double value, double error) {
  if (value == 0 && error == 0) return;
  for (const auto [row, coefficient] : matrix_[col])
    move_to_bounds(row, {coefficient}, value, error);
  cost_offset_ += Enclosure(cost(col)) * Enclosure(value).widened(error);
}

Enclosure WorkingProblem::enclosed_activity(Row row, Side side) const {
  const ExtremeActivity& extreme = activity(row)[side];
  if (!rows_[row].has_fractions && extreme.is_finite() && extreme.error() < 1)
    return Enclosure::exactly(extreme.minus(0));
  Enclosure sum;
  for (const auto [col, value] : matrix_[row]) {
    const double bound = bounds(col)[side * value];
    if (bound != 0 && !std::isinf(bound)) sum += product_of(value, bound);
  }
  work_.charge(matrix_[row].size());
  return sum;
}

void WorkingProblem::replace_entry(Row row, Col col, int place, double value) {
  if (place != EditableMatrix::absent) discount_entry(row, col, matrix_.value_at(row, place));
  if (value != 0) count_entry(row, col, value);
  work_.charge(2 + matrix_.search_length(row, col) / 4);
  matrix_.set(row, col, place, value);
  mark_changed(row);
  changed_cols_.push(col);
}

void WorkingProblem::set_coefficient(Row row, Col col, double value) {
  replace_entry(row, col, matrix_.find(row, col), value);
}

void WorkingProblem::add_to_coefficient(Row row, Col col, Ratio factor, double term) {
  const int place = matrix_.find(row, col);
  replace_entry(row, col, place,
                allowed(arithmetic_.add_multiple(matrix_.value_at(row, place), factor, term)));
}

void WorkingProblem::divide_to_integers(Row row, double divisor) {
  rows_[row].magnitude = 0;

  for (int place = matrix_[row].size() - 1; place >= 0; --place) {
    const auto [col, value] = matrix_[row][place];
    replace_entry(row, col, place, std::rint(value / divisor));
  }
}

void WorkingProblem::scale(Col col, double factor) {
  for (int place = 0; place < matrix_[col].size(); ++place) {
    const auto [row, value] = matrix_[col][place];
    set_coefficient(row, col, allowed(arithmetic_.add_multiple(0, {factor}, value)));
  }
  cols_[col].cost = allowed(arithmetic_.add_multiple(0, {factor}, cost(col)));
}

void WorkingProblem::replace(Col col, double cost, const Bounds& bounds,
                             std::span<const Entry<Row>> entries) {
  while (!matrix_[col].empty()) set_coefficient(matrix_[col][0].index, col, 0);
  cols_[col].cost = cost;
  cols_[col].bounds = bounds;
  for (const auto [row, value] : entries) set_coefficient(row, col, value);
  changed_cols_.push(col);
}

void WorkingProblem::add_row(const Bounds& bounds, std::span<const Entry<Col>> entries) {
  const Row row{rows_.size()};
  rows_.push_back({});
  matrix_.add_empty_row();
  changed_short_rows_.add_index();
  changed_long_rows_.add_index();
  ++line_count_;
  set_bounds(row, bounds);
  for (const auto [col, value] : entries) set_coefficient(row, col, value);
}

void WorkingProblem::add_to_cost(Col col, Ratio factor, double term) {
  cols_[col].cost = allowed(arithmetic_.add_multiple(cost(col), factor, term));
  changed_cols_.push(col);
}

void WorkingProblem::remeasure(Row row) {
  if (magnitude(row) <= 1) return;
  double largest = 1;
  for (const auto [col, value] : matrix_[row]) largest = std::max(largest, std::abs(value));
  rows_[row].magnitude = largest;
  work_.charge(matrix_[row].size());
}

void WorkingProblem::remove(Row row) {
  for (const auto [col, value] : matrix_[row]) {
    count_locks(col, bounds(row), value, -1);
    changed_cols_.push(col);
  }
  work_.charge(1 + matrix_[row].size());
  matrix_.clear(row);
  rows_[row] = {};
  rows_[row].is_removed = true;
  --line_count_;
}

void WorkingProblem::remove(Col col) {
  for (const auto [row, value] : matrix_[col]) {
    discount_entry(row, col, value);
    mark_changed(row);
  }
  work_.charge(1 + 2 * matrix_[col].size());
  matrix_.clear(col);
  cols_[col].is_removed = true;
  --line_count_;
}

// A singleton row of a long column waits with the long rows, since it costs as much as they do.
Row WorkingProblem::next_changed_row() {
  while (!changed_short_rows_.empty()) {
    const Row row = changed_short_rows_.pop();
    if (matrix_[row].size() != 1 || matrix_[matrix_[row][0].index].size() <= longest_short_line)
      return row;
    changed_long_rows_.push(row);
  }
  if (changed_cols_.empty() && !changed_long_rows_.empty()) return changed_long_rows_.pop();
  return no_row;
}

Col WorkingProblem::next_changed_col() {
  return changed_cols_.empty() ? no_col : changed_cols_.pop();
}

}  // namespace lp_solve::presolving
