// A column of an LP gets the bound that a row implies, moved outwards by a margin. No solution
// reaches such a bound, so it never has a dual value and needs no undoing. But it may make other
// rows redundant, and the dual simplex can flip a boxed column where it would have had to pivot.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// The margin is this share of the bound. Anything well above the simplex's tolerance does as well.
constexpr double loose_margin = 1e-3;

// No bound is added further out than this. A column that rests there would cost the simplex its
// accuracy.
constexpr double largest_loose_bound = 1e6;

// A bound replaces another only if it removes this share of the column's range.
constexpr double min_loose_gain = 0.25;

void bound_loosely(Reducer& reducer, Entry<Row> entry, Move move) {
  const WorkingProblem& problem = reducer.problem();
  const double implied = implied_bound(problem, entry, move);
  if (std::abs(implied) > largest_loose_bound) return;
  const double margin = loose_margin * std::max(1.0, std::abs(implied));
  const double row_tolerance = scaled_to_row(problem, entry.index, accepted_violation) +
                               room_error(problem, entry.index, move.side * entry.value);
  if (margin * std::abs(entry.value) <= row_tolerance) return;

  const Bounds& own = problem.bounds(move.col);
  const double bound = implied + sign_of(move.side) * margin;
  if (own.gain(opposite(move.side), bound) < margin / 2) return;
  if (!own.has(move.side) || own.gain(move.side, bound) > min_loose_gain * own.width()) {
    reducer.tighten(move, bound);
  }
}

}  // namespace

// Makes one pass over the rows, which finds nearly all that more would.
void add_loose_bounds(Reducer& reducer) {
  for_each_row(reducer, [&](Row row) {
    for_each_confined_move(
        reducer, row, [&](Entry<Row> entry, Move move) { bound_loosely(reducer, entry, move); });
  });
}

}  // namespace lp_solve::presolving
