#include "analysis/reoptimize/optimal_points.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/reoptimize/optimal_face.h"
#include "model/check.h"

namespace lp_solve {
namespace {

// Beside the continuous terms of the objective. It is far above their rounding, and far below the
// promised gap.
constexpr double held_objective_slack = 1e-12;

}  // namespace

Point exact_point(const Problem& problem, const Preferences& preferences,
                  const ColVector<double>& values, Reoptimizer& reoptimizer) {
  if (std::ranges::count(problem.is_integer, false) > 0 && !reoptimizer.has_stopped()) {
    Result exact = preferred_completion(problem, preferences, values, reoptimizer);
    if (exact.status == Status::optimal && is_feasible(problem, exact.values)) {
      return {exact.objective, std::move(exact.values), std::move(exact.activities)};
    }
  }
  return {objective_value(problem, values), values, correctly_rounded_activities(problem, values)};
}

Problem with_objective_held(Problem problem, const ColVector<double>& values) {
  const Terms objective = objective_terms(problem);
  Enclosure best;
  for (const auto [col, cost] : objective) {
    const double slack =
        problem.is_integer[col] ? 0 : held_objective_slack * std::abs(cost * values[col]);
    best += product_of(cost, values[col]).widened(slack);
  }
  Extension held(std::move(problem));
  held.add_row(objective, {-infinity, best.upper()});
  return held.build();
}

}  // namespace lp_solve
