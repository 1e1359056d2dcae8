#include "presolve/deductions.h"

#include <algorithm>

namespace lp_solve::presolving {
namespace {

// A bound counts as unreachable at this relative distance, well clear of the simplex's tolerance.
constexpr double unreachable_margin = feasibility_tolerance;

// Says whether `test(entry, gain)` holds for some row that bounds the move, where the gain is by
// how much the row's bound is tighter than the column's own.
template <class Test>
bool some_row_gains(const WorkingProblem& problem, Move move, Test test) {
  const Bounds& own = problem.bounds(move.col);
  for (const Entry<Row> entry : problem[move.col]) {
    const double bound = implied_bound(problem, entry, move);
    if (!std::isinf(bound) && test(entry, own.gain(move.side, bound))) return true;
  }
  return false;
}

double bound_error(const WorkingProblem& problem, Entry<Row> entry, Move move) {
  return 2 * room_error(problem, entry.index, move.side * entry.value) / std::abs(entry.value);
}

// Rounds computed bounds inward to integers. An integer that is outside by the tolerance or by
// round-off counts as inside.
Bounds integers_within(Bounds bounds, double tolerance) {
  for (const Side side : both_sides) {
    const double slack = tolerance + term_error * std::abs(bounds[side]);
    bounds[side] = round_inward(side, bounds[side], std::min(slack, widest_rounding));
  }
  return bounds;
}

}  // namespace

Enclosure enclosed_bound(const WorkingProblem& problem, Entry<Row> entry, Move move,
                         const Enclosure& spare) {
  const double start = problem.bounds(move.col)[opposite(move.side)];
  return Enclosure(std::isinf(start) ? 0 : start) +
         spare / Enclosure(sign_of(move.side) * std::abs(entry.value));
}

bool is_bound_implied(const WorkingProblem& problem, Move move) {
  const double least_gain = -scaled_to_col(problem, move.col, negligible_violation);
  return !problem.bounds(move.col).has(move.side) ||
         some_row_gains(problem, move,
                        [&](Entry<Row> /*entry*/, double gain) { return gain >= least_gain; });
}

bool is_bound_surely_implied(const WorkingProblem& problem, Move move) {
  const Bounds& own = problem.bounds(move.col);
  return !own.has(move.side) || some_row_gains(problem, move, [&](Entry<Row> entry, double gain) {
    if (std::abs(gain) > bound_error(problem, entry, move)) return gain > 0;
    const Enclosure spare = enclosed_room(problem, entry.index, move.side * entry.value);
    return own.gain(move.side,
                    rounded_outward(move.side, enclosed_bound(problem, entry, move, spare))) >= 0;
  });
}

bool is_bound_unreachable(const WorkingProblem& problem, Move move) {
  const double bound = problem.bounds(move.col)[move.side];
  const double margin = unreachable_margin * std::max(1.0, std::abs(bound));
  return std::isinf(bound) || some_row_gains(problem, move, [&](Entry<Row> entry, double gain) {
           return gain >= margin && gain > bound_error(problem, entry, move);
         });
}

bool is_integral_at_level(const WorkingProblem& problem, Row row, Entry<Col> entry, double level) {
  if (!divides(entry.value, level)) return false;
  for (const auto [col, value] : problem[row]) {
    if (col == entry.index) continue;
    if (!problem.is_integer(col) || !divides(entry.value, value)) return false;
  }
  return true;
}

std::optional<Bounds> intersection(const Bounds& own, const Bounds& implied, double tolerance) {
  if (implied.lower > own.upper + tolerance || implied.upper < own.lower - tolerance) return {};
  return Bounds{own.nearest_to(implied.lower), own.nearest_to(implied.upper)};
}

std::optional<Bounds> narrowed(const WorkingProblem& problem, Col col, Bounds implied,
                               double tolerance) {
  if (!problem.is_integer(col)) return intersection(problem.bounds(col), implied, tolerance);
  implied = integers_within(implied, tolerance);
  if (implied.lower > implied.upper) return {};
  return intersection(problem.bounds(col), implied, 0);
}

}  // namespace lp_solve::presolving
