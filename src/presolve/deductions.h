// What follows from one row and its columns' bounds, or from one column and its rows' kinds.
#pragma once

#include <cmath>
#include <optional>

#include "presolve/working_problem.h"

namespace lp_solve::presolving {

// A column's move towards one of its bounds.
struct Move {
  Col col;
  Side side;
};

// Puts a tolerance into the row's units. It shrinks for a row of small coefficients.
inline double scaled_to_row(const WorkingProblem& problem, Row row, double tolerance) {
  return tolerance * std::min(1.0, problem.magnitude(row));
}

// Puts a tolerance into the column's units. It shrinks for a column with a narrow range.
inline double scaled_to_col(const WorkingProblem& problem, Col col, double tolerance) {
  return tolerance * std::min(1.0, problem.bounds(col).width());
}

// Returns how far the activity can pass the row's bound, which must exist. That is at most zero if
// the bound is redundant.
inline double excess(const WorkingProblem& problem, Row row, Side side) {
  const ExtremeActivity& furthest = problem.activity(row)[side];
  return furthest.is_finite() ? sign_of(side) * furthest.minus(problem.bounds(row)[side])
                              : infinity;
}

// Returns how far the activity can stay clear of the row's bound. That is negative if the bound
// cannot be met.
inline double room(const WorkingProblem& problem, Row row, Side side) {
  const ExtremeActivity& safest = problem.activity(row)[opposite(side)];
  if (!safest.is_finite() || !problem.bounds(row).has(side)) return infinity;
  return -sign_of(side) * safest.minus(problem.bounds(row)[side]);
}

// Returns how much of the room, or of its lack, may be owed to rounding. The bound must exist.
inline double room_error(const WorkingProblem& problem, Row row, Side side) {
  return problem.noise(row) + problem.activity(row)[opposite(side)].error() +
         term_error * std::abs(problem.bounds(row)[side]);
}

// These are the excess and the room to all their digits, for a rule that must be sure. They must be
// finite.
inline Enclosure enclosed_excess(const WorkingProblem& problem, Row row, Side side) {
  const Enclosure above =
      problem.enclosed_activity(row, side) - Enclosure(problem.bounds(row)[side]);
  return side == Side::upper ? above : -above;
}
inline Enclosure enclosed_room(const WorkingProblem& problem, Row row, Side side) {
  const Enclosure above =
      problem.enclosed_activity(row, opposite(side)) - Enclosure(problem.bounds(row)[side]);
  return side == Side::upper ? -above : above;
}

// Returns the finite bound on the move that the row implies, given the row's enclosed room.
Enclosure enclosed_bound(const WorkingProblem& problem, Entry<Row> entry, Move move,
                         const Enclosure& spare);

// Returns the column bound that keeps the move within `row_bound`, whatever the row's other columns
// do.
inline double implied_bound(const WorkingProblem& problem, Entry<Row> entry, Move move,
                            double row_bound) {
  const ExtremeActivity& safest = problem.activity(entry.index)[opposite(move.side * entry.value)];
  const double own_term = problem.bounds(move.col)[opposite(move.side)] * entry.value;
  if (std::isinf(row_bound) || !safest.is_finite_without(own_term)) return no_bound(move.side);
  return -safest.without_term_minus(own_term, row_bound) / entry.value;
}

inline double implied_bound(const WorkingProblem& problem, Entry<Row> entry, Move move) {
  return implied_bound(problem, entry, move, problem.bounds(entry.index)[move.side * entry.value]);
}

// Says whether the column's own bound is no tighter than `bound`.
inline bool is_as_tight(const WorkingProblem& problem, Move move, double bound) {
  const Bounds& own = problem.bounds(move.col);
  return !own.has(move.side) ||
         own.gain(move.side, bound) >= -scaled_to_col(problem, move.col, negligible_violation);
}

// Says whether the column's bound is missing, or could be dropped because some row implies it.
bool is_bound_implied(const WorkingProblem& problem, Move move);

// Says the same with no tolerance, for a rule that relies on it and yet keeps the bound.
bool is_bound_surely_implied(const WorkingProblem& problem, Move move);

// Says whether no feasible point reaches the column's bound, so that it never has a dual value.
bool is_bound_unreachable(const WorkingProblem& problem, Move move);

// A row locks a move if the move takes its activity towards a bound.
inline bool locks(const WorkingProblem& problem, Entry<Row> entry, Side side) {
  return problem.bounds(entry.index).has(side * entry.value);
}

// Returns the column's entry in the row that locks the move, if there is just one such row.
inline std::optional<Entry<Row>> only_lock(const WorkingProblem& problem, Move move) {
  if (problem.lock_count(move.col, move.side) != 1) return {};
  for (const Entry<Row> entry : problem[move.col]) {
    if (locks(problem, entry, move.side)) return entry;
  }
  return {};
}

inline bool never_costs(const WorkingProblem& problem, Move move) {
  return sign_of(move.side) * problem.cost(move.col) <= 0;
}

inline bool is_binary(const WorkingProblem& problem, Col col) {
  return problem.is_integer(col) && !problem.is_protected(col) && problem.bounds(col).width() == 1;
}

// Says whether the column is integral wherever the row's activity is `level` and its other integer
// columns are integral.
bool is_integral_at_level(const WorkingProblem& problem, Row row, Entry<Col> entry, double level);

// Returns the column's bounds within `implied`, rounded if it is an integer. Bounds that cross by
// no more than the tolerance meet. If they cross by more, there is no result.
std::optional<Bounds> narrowed(const WorkingProblem& problem, Col col, Bounds implied,
                               double tolerance);
// Says whether strict arithmetic lets a column be replaced in the costs and in its rows other than
// `source`, given `pivot + others = constant`. The others may include the pivot.
template <class Entries>
bool can_eliminate(const WorkingProblem& problem, Row source, Entry<Col> pivot,
                   const Entries& others) {
  const Arithmetic& arithmetic = problem.arithmetic();
  if (!arithmetic.is_strict()) return true;
  for (const auto [col, value] : others) {
    if (col == pivot.index) continue;
    if (!arithmetic.add_multiple(problem.cost(col), {-problem.cost(pivot.index), pivot.value},
                                 value))
      return false;
    for (const auto [row, entry] : problem[pivot.index]) {
      if (row != source &&
          !arithmetic.add_multiple(problem.coefficient(row, col), {-entry, pivot.value}, value))
        return false;
    }
  }
  return true;
}

std::optional<Bounds> intersection(const Bounds& own, const Bounds& implied, double tolerance);

}  // namespace lp_solve::presolving
