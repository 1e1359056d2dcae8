// Let one row alone stop a column's gainful move, and let a binary decide that row: at one value it
// makes the row redundant, and at the other forcing. The column then goes to one bound or the other
// with the binary, and so is an affine function of it.
#include <array>
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

void tie_to_deciding_binary(Reducer& reducer, Move move) {
  const WorkingProblem& problem = reducer.problem();
  const std::optional<Entry<Row>> lock = only_lock(problem, move);
  if (!lock) return;
  const Entry<Row> entry = *lock;
  const Row row = entry.index;
  const Side side = move.side * entry.value;
  const double spare = room(problem, row, side);
  const double tolerance = negligible_violation * std::min(1.0, std::abs(entry.value));
  const double deciding = std::max(spare, excess(problem, row, side)) - tolerance;
  if (deciding > problem.magnitude(row) || room_error(problem, row, side) > accepted_violation) {
    return;
  }
  reducer.work().charge(problem[row].size());
  for (const auto [binary, value] : problem[row]) {
    if (binary == move.col || std::abs(value) < deciding || !is_binary(problem, binary)) continue;
    const double when_free = problem.bounds(binary)[opposite(side) * value];
    const double when_forced = problem.bounds(binary)[side * value];
    if (std::max(enclosed_room(problem, row, side).upper(),
                 enclosed_excess(problem, row, side).upper()) > std::abs(value))
      return;

    const Arithmetic& arithmetic = problem.arithmetic();
    const Bounds& bounds = problem.bounds(move.col);
    const double start = bounds[opposite(move.side)];
    const std::optional<double> width = arithmetic.add_multiple(bounds[move.side], {-1}, start);
    if (!width) return;
    const double slope = *width / (when_free - when_forced);
    const std::optional<double> shift = arithmetic.add_multiple(start, {-slope}, when_forced);
    if (shift &&
        can_eliminate(problem, no_row, {move.col, 1}, std::array{Entry<Col>{binary, -slope}})) {
      reducer.tie(move.col, {binary, slope}, *shift);
    }
    return;
  }
}

}  // namespace

void tie_columns_to_binaries(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  for_each_column(reducer, [&](Col col) {
    if (problem.bounds(col).width() > largest_fixed_value) return;
    for (const Side side : both_sides) {
      if (!problem.is_removed(col) && never_costs(problem, {col, side})) {
        tie_to_deciding_binary(reducer, {col, side});
      }
    }
  });
}

}  // namespace lp_solve::presolving
