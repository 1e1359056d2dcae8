// If one step of an integer column from its worst bound makes an inequality redundant, a
// coefficient of just the size that does so allows the same integer points and fewer fractional
// ones. This is what shrinks a big M (Savelsbergh 1994).
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// The new coefficient is at least this in a row of ordinary scale, so that the simplex still sees
// it.
constexpr double min_tightened_coefficient = 1e-4;

// A coefficient must shrink by this share, or the change may be only round-off.
constexpr double min_coefficient_gain = 1e-6;

}  // namespace

void tighten_coefficients(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  Bounds bounds = problem.bounds(row);
  const std::optional<Side> bounded_side = bounds.only_side();
  if (!bounded_side || !problem.has_integers(row)) return;
  const Side side = *bounded_side;
  const double needed = excess(problem, row, side);
  const double too_large = needed * (1 + min_coefficient_gain);
  const double error = problem.noise(row) + problem.activity(row)[side].error();
  if (too_large >= problem.magnitude(row) || needed < error_safety_factor * error ||
      needed < scaled_to_row(problem, row, min_tightened_coefficient)) {
    return;
  }

  reducer.work().charge(problem[row].size());
  Enclosure bound(bounds[side]);
  double size = 0;  // of the new coefficients, once the first is found
  for (int place = 0; place < problem[row].size(); ++place) {
    const auto [col, value] = problem[row][place];
    if (std::abs(value) <= too_large || !problem.is_integer(col) || problem.is_protected(col))
      continue;
    if (size == 0) size = enclosed_excess(problem, row, side).upper();
    if (size > too_large) return;
    const double tightened = std::copysign(size, value);
    bound +=
        (Enclosure(tightened) - Enclosure(value)) * Enclosure(problem.bounds(col)[side * value]);
    reducer.set_coefficient(row, col, tightened);
  }
  if (size == 0) return;
  bounds[side] = rounded_outward(side, bound);
  reducer.set_bounds(row, bounds);
}

}  // namespace lp_solve::presolving
