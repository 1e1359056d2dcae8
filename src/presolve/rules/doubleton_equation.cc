// An equation in two columns defines either by the other. The defined one passes its bounds on and
// leaves, which adds no entry to the matrix.
#include "presolve/rules/doubleton_equation.h"

#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Up to this ratio of the two coefficients, the shorter column leaves, which is the cheaper edit.
// Beyond it, the one with the larger coefficient leaves, so that errors shrink on the way back.
constexpr double harmless_doubleton_ratio = 100;

// Beyond this ratio, the equation stays: its columns' tolerances would mean too different things.
constexpr double largest_doubleton_ratio = 1e5;

}  // namespace

std::optional<Bounds> bounds_after_doubleton(const WorkingProblem& problem, Row row, Col leaving,
                                             double level) {
  const int place = problem[row][0].index == leaving ? 0 : 1;
  const Entry<Col> pivot = problem[row][place];
  const auto [other, value] = problem[row][1 - place];
  const double ratio = std::abs(pivot.value / value);
  if (std::max(ratio, 1 / ratio) > largest_doubleton_ratio) return {};
  if (problem.is_protected(leaving) || problem.is_protected(other)) return {};
  if (problem.is_integer(leaving) && !is_integral_at_level(problem, row, pivot, level)) return {};

  if (!can_eliminate(problem, row, pivot, problem[row])) return {};

  const Arithmetic& arithmetic = problem.arithmetic();
  const Bounds term =
      arithmetic.sum(arithmetic.product(problem.bounds(leaving), {-pivot.value}), {level, level});
  Bounds implied = arithmetic.product(term, {1, value});
  for (const Side side : both_sides) {
    // Ignore a bound that the other column's own bound implies, so that it does not come back
    // tighter by round-off.
    const double gain = problem.bounds(other).gain(side, implied[side]);
    if (gain <= negligible_violation * std::min(1.0, ratio)) implied[side] = no_bound(side);
  }
  const double tolerance =
      accepted_violation * std::min(1.0, ratio) + problem.noise(row) / std::abs(value);
  return narrowed(problem, other, implied, tolerance);
}

void reduce_doubleton_equation(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  if (problem[row].size() != 2 || !problem.is_equation(row)) return;
  Entry<Col> first = problem[row][0];
  Entry<Col> second = problem[row][1];
  if (problem[first.index].size() > problem[second.index].size()) std::swap(first, second);
  if (std::abs(second.value) > harmless_doubleton_ratio * std::abs(first.value)) {
    std::swap(first, second);
  }
  for (const Col col : {first.index, second.index}) {
    if (const auto bounds = bounds_after_doubleton(problem, row, col, problem.bounds(row).lower)) {
      return reducer.substitute_in_doubleton(row, col, *bounds);
    }
  }
}

}  // namespace lp_solve::presolving
