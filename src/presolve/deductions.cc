#include "presolve/deductions.h"

#include <algorithm>

namespace lp_solve::presolving {
namespace {

// A bound counts as unreachable at this relative distance, well clear of the simplex's tolerance.
constexpr double unreachable_margin = 1e-6;

bool some_row_gains(const WorkingProblem& problem, Move move, double least_gain) {
  const Bounds& own = problem.bounds(move.col);
  for (const Entry<Row> entry : problem[move.col]) {
    if (own.gain(move.side, implied_bound(problem, entry, move)) >= least_gain) return true;
  }
  return false;
}

}  // namespace

bool is_bound_implied(const WorkingProblem& problem, Move move) {
  return !problem.bounds(move.col).has(move.side) ||
         some_row_gains(problem, move, -scaled_to_col(problem, move.col, negligible_violation));
}

bool is_bound_unreachable(const WorkingProblem& problem, Move move) {
  const double bound = problem.bounds(move.col)[move.side];
  return std::isinf(bound) ||
         some_row_gains(problem, move, unreachable_margin * std::max(1.0, std::abs(bound)));
}

bool is_integral_at_level(const WorkingProblem& problem, Row row, Entry<Col> entry, double level) {
  if (!is_integral(level / entry.value)) return false;
  for (const auto [col, value] : problem[row]) {
    if (col == entry.index) continue;
    if (!problem.is_integer(col) || !is_integral(value / entry.value)) return false;
  }
  return true;
}

std::optional<Bounds> intersection(const Bounds& own, const Bounds& implied, double tolerance) {
  if (implied.lower > own.upper + tolerance || implied.upper < own.lower - tolerance) return {};
  return Bounds{own.nearest_to(implied.lower), own.nearest_to(implied.upper)};
}

Bounds integers_within(Bounds bounds, double tolerance) {
  for (const Side side : both_sides) {
    const double slack = tolerance + coefficient_error * std::abs(bounds[side]);
    bounds[side] = round_inward(side, bounds[side], std::min(slack, widest_rounding));
  }
  return bounds;
}

std::optional<Bounds> narrowed(const WorkingProblem& problem, Col col, Bounds implied,
                               double tolerance) {
  if (!problem.is_integer(col)) return intersection(problem.bounds(col), implied, tolerance);
  implied = integers_within(implied, tolerance);
  if (implied.lower > implied.upper) return {};
  return intersection(problem.bounds(col), implied, 0);
}

}  // namespace lp_solve::presolving
