// If one step of an integer column from its worst bound makes an inequality redundant, a
// coefficient of just the size that does so allows the same integer points and fewer fractional
// ones. This is what shrinks a big M (Savelsbergh 1994).
#include "presolve/rules/rules.h"
#include "util/compensated_sum.h"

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
  CompensatedSum bound(bounds[side]);
  bool changed = false;
  for (int place = 0; place < problem[row].size(); ++place) {
    const auto [col, value] = problem[row][place];
    if (std::abs(value) <= too_large || !problem.is_integer(col) || problem.is_protected(col)) {
      continue;
    }
    const double worst = problem.bounds(col)[side * value];
    const double tightened = std::copysign(needed, value);
    bound -= value * worst;
    bound += tightened * worst;
    reducer.set_coefficient(row, col, tightened);
    changed = true;
  }
  bounds[side] = bound.value();
  if (changed) reducer.set_bounds(row, bounds);
}

}  // namespace lp_solve::presolving
