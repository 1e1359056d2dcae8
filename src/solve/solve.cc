#include "lp_solve/solve.h"

#include "lp/scaling.h"
#include "model/check.h"
#include "model/sense.h"
#include "solve/integer.h"
#include "solve/linear.h"
#include "solve/model_observer.h"
#include "solve/requested_analysis.h"
#include "solve/round_off.h"

namespace lp_solve {
namespace {

constexpr double seconds_for_analysis_after_a_stop = 0.1;

// Reports an LP as infeasible if its optimum misses the objective limit. It has no search that the
// limit could prune.
Result within_limit(Result result, const std::optional<double>& limit) {
  if (!limit || !result.has_solution() || lies_within(result.objective, -infinity, *limit)) {
    return result;
  }
  Result refused;
  refused.status = Status::infeasible;
  refused.best_bound = result.objective;
  refused.statistics = result.statistics;
  return refused;
}

Result minimise(const Problem& problem, const Options& options, Observer& observer) {
  const StopCondition stop(options.time_limit, options.interrupt);
  Result result = problem.is_linear() ? within_limit(solve_linear(problem, options, observer, stop),
                                                     options.search.objective_limit)
                                      : solve_integer(problem, options, observer, stop);

  if (result.has_solution()) {
    const StopCondition grace(seconds_for_analysis_after_a_stop, nullptr);
    add_requested_analysis(problem, options, stop.reached() ? grace : stop, result);
    clean_result(problem, options.zero_tolerance, result);
  }
  if (options.requests.scale_factors) {
    result.scale_factors = choose_scale_factors(problem, options.simplex.scaling);
  }
  return result;
}

}  // namespace

Result solve(const Model& model, const Options& options, Observer& observer) {
  if (model.sense == Sense::minimize) {
    ModelObserver events(observer, model, model.sense, options.zero_tolerance);
    return minimise(model, options, events);
  }
  const Problem negated = with_negated_objective(static_cast<const Problem&>(model));
  ModelObserver events(observer, negated, model.sense, options.zero_tolerance);
  Result result = minimise(negated, with_negated_objective(options), events);
  negate_objective(result);
  return result;
}

Result solve(const Model& model, const Options& options) {
  Observer silent;
  return solve(model, options, silent);
}

}  // namespace lp_solve
