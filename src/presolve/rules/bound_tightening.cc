// A column can move only as far as its row has room when all the others keep out of the way. An
// integer column's new bound is rounded inwards, so it may cut off points of the relaxation.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// No new bound lies further out than this. It would help nothing, and bounds that feed each other
// must stop growing somewhere.
constexpr double largest_new_bound = 1e8;

// A new bound must remove this share of the column's range, or of the bound's own size if that is
// less. Without it, two rows could pass a bound back and forth in unit steps for ever.
constexpr double min_bound_gain = 0.05;

// A continuous column keeps a range of at least this, which the simplex can tell from a point.
constexpr double min_continuous_range = 1e-3;

void tighten_by_entry(Reducer& reducer, Entry<Row> entry, Move move) {
  const WorkingProblem& problem = reducer.problem();
  const Bounds& own = problem.bounds(move.col);
  double bound = implied_bound(problem, entry, move);
  if (std::abs(bound) > largest_new_bound) return;
  const double error = room_error(problem, entry.index, move.side * entry.value);
  if (problem.is_integer(move.col)) {
    const double tolerance =
        (scaled_to_row(problem, entry.index, accepted_violation) + error) / std::abs(entry.value);
    bound = own.nearest_to(round_inward(move.side, bound + sign_of(move.side) * tolerance, 0));
  } else if (error > negligible_violation * std::abs(entry.value) ||
             own.gain(opposite(move.side), bound) < min_continuous_range) {
    return;
  }
  const double scale = std::min(own.width(), std::max(1.0, std::abs(bound)));
  if (own.gain(move.side, bound) > min_bound_gain * scale) reducer.tighten(move, bound);
}

void tighten_by_row(Reducer& reducer, Row row, bool integers) {
  const WorkingProblem& problem = reducer.problem();
  for_each_confined_move(reducer, row, [&](Entry<Row> entry, Move move) {
    if (problem.is_integer(move.col) == integers) tighten_by_entry(reducer, entry, move);
  });
}

}  // namespace

void tighten_integer_bounds(Reducer& reducer, Row row) {
  if (reducer.problem().has_integers(row)) tighten_by_row(reducer, row, true);
}

// Tightens the bounds of continuous columns, which shrinks big-M coefficients and gives cuts
// something to complement with. It runs after the dual rules, which need to see which bounds are
// missing.
void tighten_continuous_bounds(Reducer& reducer) {
  for_each_row(reducer, [&](Row row) {
    if (!reducer.problem().has_only_integers(row)) tighten_by_row(reducer, row, false);
  });
}

}  // namespace lp_solve::presolving
