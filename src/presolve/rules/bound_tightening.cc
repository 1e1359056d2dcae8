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

// A bound moves only so often, unless that fixes its column. Waves of small changes would otherwise
// run along a chain of rows hundreds of times.
constexpr int max_tightenings = 12;

// A continuous column keeps a range of at least this, which the simplex can tell from a point.
constexpr double min_continuous_range = 1e-3;

bool is_worth_taking(const Bounds& own, Side side, double bound) {
  return own.gain(side, bound) >
         min_bound_gain * std::min(own.width(), std::max(1.0, std::abs(bound)));
}

void tighten_integer(Reducer& reducer, Entry<Row> entry, Move move) {
  const WorkingProblem& problem = reducer.problem();
  const Bounds& own = problem.bounds(move.col);
  double bound = implied_bound(problem, entry, move);
  if (std::abs(bound) > largest_new_bound) return;

  const double error = 2 * room_error(problem, entry.index, move.side * entry.value);
  const double tolerance =
      (scaled_to_row(problem, entry.index, accepted_violation) + error) / std::abs(entry.value);
  bound = own.nearest_to(round_inward(move.side, bound + sign_of(move.side) * tolerance, 0));
  const bool may_move =
      reducer.tightening_count(move) < max_tightenings || bound == own[opposite(move.side)];
  if (may_move && is_worth_taking(own, move.side, bound)) reducer.tighten(move, bound);
}

// `rooms` keeps the row's enclosed room on each side, which the bounds found for that side do not
// change.
void tighten_continuous(Reducer& reducer, Entry<Row> entry, Move move,
                        BySide<std::optional<Enclosure>>& rooms) {
  const WorkingProblem& problem = reducer.problem();
  const Bounds& own = problem.bounds(move.col);
  const double bound = implied_bound(problem, entry, move);
  if (std::abs(bound) > largest_new_bound || !is_worth_taking(own, move.side, bound)) return;

  const Side side = move.side * entry.value;
  std::optional<Enclosure>& spare = rooms[side];
  if (!spare) spare = enclosed_room(problem, entry.index, side);
  const double sure = rounded_outward(move.side, enclosed_bound(problem, entry, move, *spare));
  if (own.gain(opposite(move.side), sure) >= min_continuous_range &&
      is_worth_taking(own, move.side, sure))
    reducer.tighten(move, sure);
}

}  // namespace

void tighten_integer_bounds(Reducer& reducer, Row row) {
  if (!reducer.problem().has_integers(row)) return;
  for_each_confined_move(reducer, row, [&](Entry<Row> entry, Move move) {
    if (reducer.problem().is_integer(move.col)) tighten_integer(reducer, entry, move);
  });
}

// Tightens the bounds of continuous columns, which shrinks big-M coefficients and gives cuts
// something to complement with. It runs after the dual rules, which need to see which bounds are
// missing.
void tighten_continuous_bounds(Reducer& reducer) {
  for_each_row(reducer, [&](Row row) {
    if (reducer.problem().has_only_integers(row)) return;
    BySide<std::optional<Enclosure>> rooms;
    for_each_confined_move(reducer, row, [&](Entry<Row> entry, Move move) {
      if (!reducer.problem().is_integer(move.col)) tighten_continuous(reducer, entry, move, rooms);
    });
  });
}

}  // namespace lp_solve::presolving
