// A row with one entry is a pair of bounds on its column.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {

namespace {

void turn_into_bounds(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  if (problem.is_removed(row)) return;
  const auto [col, value] = problem[row][0];
  if (problem.is_protected(col)) return;
  const double size = std::abs(value);
  // Leave the row if its coefficient is no larger than its round-off, since it then says nothing
  // certain.
  if (problem.noise(row) > accepted_violation * size && size < 1) return;
  const double tolerance = (accepted_violation * std::min(1.0, size) + problem.noise(row)) / size;
  const Bounds implied = problem.arithmetic().product(problem.bounds(row), {1, value});
  if (implied.lower == infinity || implied.upper == -infinity) return;  // by overflow
  if (const auto bounds = narrowed(problem, col, implied, tolerance)) {
    reducer.turn_into_bounds(row, *bounds);
  }
}

// Each new bound costs a pass over the column, so a long one takes its tightest rows first.
void take_tightest_rows(Reducer& reducer, Col col) {
  const WorkingProblem& problem = reducer.problem();
  Bounds tightest = problem.bounds(col);
  BySide<Row> rows{no_row, no_row};
  for (const auto [row, value] : problem[col]) {
    if (problem[row].size() != 1) continue;
    const Bounds implied = problem.bounds(row) / value;
    for (const Side side : both_sides) {
      if (tightest.gain(side, implied[side]) > 0) rows[side] = row;
    }
    tightest.narrow_to(implied);
  }
  reducer.work().charge(problem[col].size());
  for (const Side side : both_sides) {
    if (rows[side] != no_row) turn_into_bounds(reducer, rows[side]);
  }
}

}  // namespace

void reduce_singleton_row(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  if (problem[row].size() != 1) return;
  const auto [col, value] = problem[row][0];
  const Bounds implied = problem.bounds(row) / value;
  const Bounds& own = problem.bounds(col);
  if (problem[col].size() > longest_short_line && !problem.is_protected(col) &&
      (implied.lower > own.lower || implied.upper < own.upper)) {
    take_tightest_rows(reducer, col);
  }
  turn_into_bounds(reducer, row);
}

}  // namespace lp_solve::presolving
