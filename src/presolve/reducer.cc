#include "presolve/reducer.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace lp_solve::presolving {
namespace {

BySide<bool> changed_sides(const Bounds& before, const Bounds& after) {
  return {before.lower != after.lower, before.upper != after.upper};
}

template <class Index>
Saved<Index> append(std::vector<Entry<Index>>& pool, LineView<Index> line, Index except) {
  const int start = static_cast<int>(pool.size());
  for (const Entry<Index> entry : line) {
    if (entry.index != except) pool.push_back(entry);
  }
  return {start, static_cast<int>(pool.size()) - start};
}

}  // namespace

Reducer::Reducer(WorkingProblem& problem, Record& record, WorkMeter& work, bool dual_reductions)
    : problem_(problem),
      record_(record),
      work_(work),
      dual_reductions_(dual_reductions),
      tightening_counts_(problem.original_col_count()) {
  record_.fixed_values.resize(problem.original_col_count());
  // Reserve the most that is likely. Room that stays unused is never touched, while growing would
  // copy and touch twice as much.
  record_.steps.reserve(problem.line_count());
  record_.row_entries.reserve(problem.nonzero_count());
  record_.col_entries.reserve(problem.nonzero_count());
}

Saved<Col> Reducer::save(Row row, Col except) {
  work_.charge(problem_[row].size());
  return append(record_.row_entries, problem_[row], except);
}

Saved<Row> Reducer::save(Col col) { return append(record_.col_entries, problem_[col], no_row); }

Saved<Col> Reducer::save(std::span<const Entry<Col>> terms) {
  const int start = static_cast<int>(record_.row_entries.size());
  record_.row_entries.insert(record_.row_entries.end(), terms.begin(), terms.end());
  return {start, static_cast<int>(terms.size())};
}

template <class DualStep>
void Reducer::record_for_duals(const DualStep& step) {
  if (problem_.is_linear()) record_.steps.emplace_back(step);
}

void Reducer::drop_row(Row row) {
  problem_.remove(row);
  ++reduction_count_;
}

void Reducer::drop_bounds(Row row, BySide<bool> redundant) {
  if (redundant.lower && redundant.upper) return drop_row(row);
  const Side side = redundant.lower ? Side::lower : Side::upper;
  Bounds bounds = problem_.bounds(row);
  if (!redundant[side] || !bounds.has(side) || bounds.is_point()) return;
  bounds[side] = no_bound(side);
  problem_.set_bounds(row, bounds);
  ++reduction_count_;
}

void Reducer::turn_into_bounds(Row row, const Bounds& bounds) {
  assert(problem_[row].size() == 1);
  const auto [col, value] = problem_[row][0];
  record_for_duals(
      InheritedBounds<Col>{row, col, value, changed_sides(problem_.bounds(col), bounds)});
  drop_row(row);
  problem_.set_bounds(col, bounds);
}

void Reducer::merge_rows(Row kept, Row removed, double factor, const Bounds& bounds) {
  record_for_duals(
      InheritedBounds<Row>{removed, kept, factor, changed_sides(problem_.bounds(kept), bounds)});
  drop_row(removed);
  problem_.set_bounds(kept, bounds);
}

void Reducer::force(Row row, Side side) {
  const Saved<Col> entries = save(row);
  record_for_duals(ForcingRow{row, side, entries});
  drop_row(row);
  for (const auto [col, value] : record_[entries]) fix({col, opposite(side) * value});
}

void Reducer::make_equation(Row row, Side side) {
  const double level = problem_.bounds(row)[side];
  record_for_duals(TightRow{row, side});
  problem_.set_bounds(row, {level, level});
  ++reduction_count_;
}

void Reducer::fix_at(Col col, double value, BasisStatus status, double error) {
  assert(!problem_.is_protected(col) && std::isfinite(value));
  if (problem_.is_linear())
    record_for_duals(FixedColumn{col, status, problem_.cost(col), save(col)});
  record_.fixed_values[col] = value;
  problem_.move_to_bounds(col, value, error);
  problem_.remove(col);
  ++reduction_count_;
}

void Reducer::remove_fixed(Col col) {
  const Bounds& bounds = problem_.bounds(col);
  const bool keeps_width = problem_.arithmetic().is_strict() && !bounds.is_point();
  fix_at(col, bounds.nearest_to(0), BasisStatus::basic,
         keeps_width ? (Enclosure(bounds.upper) - Enclosure(bounds.lower)).upper() : 0);
}

void Reducer::fix(Move move) {
  fix_at(move.col, problem_.bounds(move.col)[move.side],
         move.side == Side::lower ? BasisStatus::at_lower : BasisStatus::at_upper);
}

void Reducer::release_rows(Move move) {
  const Col col = move.col;
  while (!problem_[col].empty()) {
    const auto [row, value] = problem_[col][0];
    const Side side = opposite(move.side * value);
    if (problem_.bounds(row).has(side)) {
      record_.steps.emplace_back(ReleasedRow{row, problem_.is_integer(col), side,
                                             problem_.bounds(row)[side], Entry<Col>{col, value},
                                             save(row, col)});
    }
    drop_row(row);
  }
  if (problem_.bounds(col).has(opposite(move.side))) {
    fix({col, opposite(move.side)});
  } else {
    fix_at(col, 0, BasisStatus::at_zero);
  }
}

void Reducer::eliminate_from_costs(Entry<Col> pivot, Saved<Col> others, double level) {
  const Ratio unit_cost{problem_.cost(pivot.index), pivot.value};
  if (unit_cost.numerator == 0) return;
  for (const auto [col, value] : record_[others]) problem_.add_to_cost(col, -unit_cost, value);
  problem_.add_to_cost_offset(unit_cost.times(level));
}

void Reducer::remove_slack(Col col, const Bounds& bounds) {
  assert(problem_[col].size() == 1);
  const auto [row, value] = problem_[col][0];
  const Bounds row_bounds = problem_.bounds(row);
  const Saved<Col> others = save(row, col);
  record_.steps.emplace_back(SlackColumn{row, problem_.is_integer(col), Entry<Col>{col, value},
                                         problem_.cost(col), bounds, row_bounds, others});
  eliminate_from_costs({col, value}, others, row_bounds.lower);
  problem_.remove(col);
  const Arithmetic& arithmetic = problem_.arithmetic();
  problem_.set_bounds(row, arithmetic.sum(row_bounds, arithmetic.product(bounds, {-value})));
  ++reduction_count_;
}

// Substitutes a column out of the costs and its other rows. The defining row, if there is one, has
// already left the problem.
void Reducer::eliminate(Row row, Entry<Col> pivot, Saved<Col> others, double level,
                        double level_error) {
  const Col col = pivot.index;
  assert(!problem_.is_protected(col));
  const Saved<Row> other_rows = save(col);
  record_.steps.emplace_back(SubstitutedColumn{row, problem_.is_integer(col), pivot, level,
                                               problem_.cost(col), others, other_rows});
  eliminate_from_costs(pivot, others, level);
  problem_.remove(col);
  for (const auto [target, value] : record_[other_rows]) {
    const Ratio factor{value, pivot.value};
    for (const auto [other, coefficient] : record_[others]) {
      problem_.add_to_coefficient(target, other, -factor, coefficient);
    }
    problem_.move_to_bounds(target, factor, level, level_error);
  }
  ++reduction_count_;
}

void Reducer::substitute(Row row, Entry<Col> pivot) {
  assert(problem_.is_equation(row));
  const Saved<Col> others = save(row, pivot.index);
  const double level = problem_.bounds(row).lower;
  const double level_error = problem_.noise(row);
  drop_row(row);
  eliminate(row, pivot, others, level, level_error);
}

void Reducer::substitute_in_doubleton(Row row, Col col, const Bounds& other_bounds) {
  const int place = problem_[row][0].index == col ? 0 : 1;
  const Entry<Col> pivot = problem_[row][place];
  const Entry<Col> other = problem_[row][1 - place];
  const BySide<bool> inherited = changed_sides(problem_.bounds(other.index), other_bounds);
  if (inherited.lower || inherited.upper) {
    record_for_duals(TransferredBounds{row, inherited, pivot, other});
    problem_.set_bounds(other.index, other_bounds);
  }
  substitute(row, pivot);
}

void Reducer::merge_columns(Col kept, Col removed, Ratio factor) {
  const MergedColumns step{kept,
                           removed,
                           problem_.is_integer(removed),
                           factor.rounded(),
                           problem_.bounds(kept),
                           problem_.bounds(removed)};
  record_.steps.emplace_back(step);
  problem_.remove(removed);
  const Arithmetic& arithmetic = problem_.arithmetic();
  problem_.set_bounds(
      kept, arithmetic.sum(step.kept_bounds, arithmetic.product(step.removed_bounds, factor)));
  ++reduction_count_;
}

void Reducer::tighten(Move move, double bound) {
  assert(!problem_.is_protected(move.col));
  Bounds bounds = problem_.bounds(move.col);
  bounds[move.side] = bound;
  problem_.set_bounds(move.col, bounds);
  ++tightening_counts_[move.col][move.side];
  ++reduction_count_;
}

void Reducer::set_bounds(Row row, const Bounds& bounds) {
  problem_.remeasure(row);
  problem_.set_bounds(row, bounds);
  ++reduction_count_;
}

void Reducer::set_coefficient(Row row, Col col, double value) {
  assert(!problem_.is_linear());
  problem_.set_coefficient(row, col, value);
}

void Reducer::divide_to_integers(Row row, double divisor, const Bounds& bounds) {
  problem_.divide_to_integers(row, divisor);
  set_bounds(row, bounds);
}

void Reducer::add_equation(Row row, Ratio factor, Row equation) {
  assert(!problem_.is_linear());
  for (int place = 0; place < problem_[equation].size(); ++place) {
    const auto [col, value] = problem_[equation][place];
    problem_.add_to_coefficient(row, col, factor, value);
  }
  problem_.move_to_bounds(row, -factor, problem_.bounds(equation).lower, problem_.noise(equation));
  ++reduction_count_;
}

void Reducer::change_variable(Col col, double factor, double shift) {
  assert(!problem_.is_linear());
  record_.steps.emplace_back(ChangedVariable{col, factor, shift});
  problem_.move_to_bounds(col, shift);
  Bounds bounds = problem_.bounds(col);
  for (const Side side : both_sides) {
    if (bounds.has(side))
      bounds[side] =
          integer_within(side, (Enclosure(bounds[side]) - Enclosure(shift)) / Enclosure(factor), 0);
  }
  problem_.set_bounds(col, bounds);
  if (factor != 1) problem_.scale(col, factor);
  if (problem_.bounds(col).width() < 0) declare(PresolveStatus::infeasible);
  ++reduction_count_;
}

void Reducer::change_basis(const BasisChange& change) {
  assert(!problem_.is_linear() && change.new_cols.size() <= change.old_cols.size());
  for (const Row row : change.old_rows) drop_row(row);
  ChangedBasis step;
  for (const auto& [col, shift, terms] : change.old_cols) {
    assert(problem_.is_integer(col) && !problem_.is_protected(col));
    step.old_cols.push_back({col, shift, save(terms)});
    problem_.move_to_bounds(col, shift);
    if (step.new_cols.size() == change.new_cols.size()) {
      problem_.remove(col);
      continue;
    }
    const BasisChange::NewColumn& successor = change.new_cols[step.new_cols.size()];
    step.new_cols.push_back(save(successor.terms));
    problem_.replace(col, successor.cost, successor.bounds, successor.entries);
    tightening_counts_[col] = {};
  }
  record_.steps.emplace_back(std::move(step));
  for (const auto& [bounds, entries] : change.new_rows) problem_.add_row(bounds, entries);
  reduction_count_ += static_cast<int>(change.old_cols.size());
}

void Reducer::note_implied_integers(ColVector<bool> flags) {
  implied_integers_ = std::move(flags);
  reduction_count_ +=
      static_cast<int>(std::count(implied_integers_.begin(), implied_integers_.end(), 1));
}

void Reducer::tie(Col col, Entry<Col> multiple, double shift) {
  assert(!problem_.is_linear());
  const Entry<Col> other{multiple.index, -multiple.value};
  eliminate(no_row, {col, 1}, save(std::span(&other, 1)), shift, 0);
}

}  // namespace lp_solve::presolving
