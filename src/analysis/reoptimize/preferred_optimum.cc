#include "analysis/reoptimize/preferred_optimum.h"

#include <utility>

#include "analysis/reoptimize/canonical_search.h"
#include "analysis/reoptimize/optimal_face.h"
#include "analysis/reoptimize/optimal_points.h"

namespace lp_solve {

Result preferred_optimum(const Problem& problem, const Preferences& preferences, Result found,
                         Reoptimizer& reoptimizer) {
  if (preferences.are_indifferent() || reoptimizer.has_stopped()) return found;
  if (problem.is_linear()) {
    return preferred_vertex(problem, preferences, std::move(found), reoptimizer);
  }

  Preferences met;
  Problem stage = problem;
  Point best = exact_point(problem, met, found.values, reoptimizer);
  for (const Terms& objective : preferences.later_objectives) {
    if (reoptimizer.has_stopped()) break;
    met.later_objectives.push_back(objective);
    if (objective.empty()) continue;
    stage = with_objective(with_objective_held(std::move(stage), best.values), objective);
    const Result next = reoptimizer.solve(stage, {.start = best.values, .allows_gap = true});
    if (next.status == Status::unbounded) {
      found.status = Status::unbounded;
      found.unbounded_rank = static_cast<int>(met.later_objectives.size());
      found.values = std::move(best.values);
      return found;
    }
    if (next.has_solution()) {
      best = exact_point(problem, met, next.values, reoptimizer);
    } else {
      reoptimizer.give_up();
    }
  }
  if (preferences.canonical_cols > 0 && reoptimizer.is_proved()) {
    best = canonical_optimum(problem, preferences, std::move(stage), best.values, reoptimizer);
  }

  if (found.best_bound == found.objective) found.best_bound = best.objective;
  found.objective = best.objective;
  found.values = std::move(best.values);
  found.activities = std::move(best.activities);
  return found;
}

}  // namespace lp_solve
