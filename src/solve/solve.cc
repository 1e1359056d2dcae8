#include "lp_solve/solve.h"

#include <optional>
#include <utility>

#include "analysis/indicators.h"
#include "analysis/reoptimize/next_best.h"
#include "analysis/reoptimize/preferred_optimum.h"
#include "lp/scaling.h"
#include "model/sense.h"
#include "model/validation.h"
#include "solve/conclusion.h"
#include "solve/exact/exact_solve.h"
#include "solve/model_observer.h"
#include "solve/pipeline.h"
#include "solve/start.h"
#include "solve/until.h"
#include "solve/watched_observer.h"

namespace lp_solve {
namespace {

// Chooses among the optima, and finds the next best solutions. If any of that is cut short, the
// result counts as suboptimal.
Result with_further_solves(const Model& model, const Problem& problem,
                           const Preferences& preferences, const Options& options, Result first,
                           Reoptimizer reoptimizer) {
  reoptimizer.record(first.statistics, first.stop_reason);
  Result result = preferred_optimum(problem, preferences, std::move(first), reoptimizer);
  if (result.has_solution()) {
    result.next_best = next_best_solutions(
        problem, preferences, result,
        {options.solution_count - 1, model.is_integer, options.search.objective_limit},
        reoptimizer);
    result.stop_reason = reoptimizer.stop_reason();
    if (!reoptimizer.is_proved()) result.status = Status::suboptimal;
  } else {
    result.best_bound = -infinity;
  }
  result.statistics = reoptimizer.statistics();
  return result;
}

// `minimised` is the model's own problem, with its first objective minimised.
Result minimise(const Model& model, const Problem& minimised, const Options& options,
                Observer& observer, const StopCondition& stop) {
  std::optional<LoweredProblem> lowered;
  if (!model.indicators.empty()) lowered = lower_indicators(minimised, model.indicators);
  const Problem& problem = lowered ? lowered->problem : minimised;
  ModelObserver events(observer, problem, model, options.zero_tolerance);

  Result result = solve_from_start(problem, options, events, stop);
  const Preferences preferences = preferences_of(model, options.canonical);
  if (result.has_solution()) {
    result = with_further_solves(model, problem, preferences, options, std::move(result),
                                 make_reoptimizer(options, events, stop));
  }
  if (result.has_solution()) conclude(model, minimised, preferences, options, stop, result);
  for (Result& next : result.next_best)
    conclude(model, minimised, preferences, options, stop, next);
  std::erase_if(result.next_best, [](const Result& next) { return !next.has_solution(); });
  if (options.requests.scale_factors) {
    result.scale_factors = choose_scale_factors(minimised, options.simplex.scaling);
  }
  return result;
}

}  // namespace

Result solve_until(const StopCondition& stop, const Model& model, const Options& options,
                   Observer& observer) {
  if (options.exact || options.certificate != nullptr)
    return solve_exactly_until(stop, model, options, observer);
  if (model.sense == Sense::minimize) return minimise(model, model, options, observer, stop);
  Result result = minimise(model, with_negated_objective(static_cast<const Problem&>(model)),
                           with_negated_objective(options), observer, stop);
  negate_objective(result);
  return result;
}

Result solve(const Model& model, const Options& options, Observer& observer) {
  const ValidModel valid(model);
  validate(options, model);
  WatchedObserver watched(observer);
  return solve_until(watched.stop_condition(options), *valid, options, watched);
}

Result solve(const Model& model, const Options& options) {
  Observer silent;
  return solve(model, options, silent);
}

}  // namespace lp_solve
