// If one row is a multiple of another plus some more terms, either may make a bound of the other
// redundant. A packing row within a larger one goes, as does a covering row around a smaller one.
#include <algorithm>

#include "presolve/rules/containing_rows.h"
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Drops those bounds of the row that `implied` makes redundant, and says whether the row is gone.
bool drop_implied_bounds(Reducer& reducer, Row row, const Bounds& implied) {
  const WorkingProblem& problem = reducer.problem();
  const double tolerance = scaled_to_row(problem, row, negligible_violation);
  BySide<bool> redundant;
  for (const Side side : both_sides) {
    redundant[side] = !problem.bounds(row).has(side) ||
                      problem.bounds(row).gain(side, implied[side]) >= -tolerance;
  }
  reducer.drop_bounds(row, redundant);
  return problem.is_removed(row);
}

// Compares two rows with outer = factor * inner + rest, and says whether the inner one is gone.
bool compare_nested_rows(Reducer& reducer, Row inner, Row outer, double factor) {
  const WorkingProblem& problem = reducer.problem();
  ActivityRange activity = problem.activity(outer);
  for (const auto [col, value] : problem[inner]) {
    activity.remove(problem.bounds(col) * problem.coefficient(outer, col));
  }
  const Bounds rest = activity.bounds();
  if (drop_implied_bounds(reducer, outer, problem.bounds(inner) * factor + rest)) return false;
  return drop_implied_bounds(reducer, inner, (problem.bounds(outer) + rest * -1) / factor);
}

}  // namespace

void drop_nested_rows(Reducer& reducer) {
  ContainingRows containing(reducer.problem(), reducer.work());
  for_each_row(reducer, [&](Row inner) {
    for (const Row outer : containing.candidates(inner)) {
      if (reducer.must_stop()) return;
      const std::span<double> ratios = containing.ratios(inner, outer);
      const auto differs = [&](double ratio) { return !nearly_equal(ratios[0], ratio); };
      if (ratios.empty() || std::any_of(ratios.begin(), ratios.end(), differs)) continue;
      if (compare_nested_rows(reducer, inner, outer, ratios[0])) return;
    }
  });
}

}  // namespace lp_solve::presolving
