#include "solve/integer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/proof/nearby_vertex.h"
#include "mip/objective_cutoff.h"
#include "mip/solver.h"
#include "model/check.h"
#include "model/column_bounds.h"
#include "model/statistics.h"
#include "solve/limits.h"
#include "solve/unbounded_relaxation.h"

namespace lp_solve {
namespace {

StopReason reason_to_end(const Problem& problem, const Options& options, const SearchResult& found,
                         const StopCondition& stop) {
  if (found.is_complete || found.may_be_unbounded) return StopReason::none;
  if (found.best) {
    ObjectiveCutoff cutoff(problem, options.search);
    cutoff.set_best_objective(found.best->objective);
    if (options.search.stop_at_first_solution) return StopReason::first_solution;
    if (cutoff.is_target_reached()) return StopReason::objective_target;
    if (cutoff.is_within_gap(found.bound)) return StopReason::gap;
  }
  const StopReason limit = limit_reached(options, found.statistics, stop);
  return limit == StopReason::none ? StopReason::numerical_trouble : limit;
}

// The plain search does not round its bound to a value that the objective can take.
double best_bound_of(const Problem& problem, const Options& options, const SearchResult& found) {
  if (found.may_be_unbounded) return -infinity;
  if (found.is_complete || options.exact) return found.bound;
  const SearchOptions usual;
  ObjectiveCutoff cutoff(problem, usual);
  if (found.best) cutoff.set_best_objective(found.best->objective);
  return cutoff.rounded_bound(found.bound);
}

Status status_of(const SearchResult& found, StopReason reason) {
  if (found.may_be_unbounded) return Status::unbounded;
  if (found.best) return found.is_complete ? Status::optimal : Status::suboptimal;
  return found.is_complete ? Status::infeasible : status_without_solution(reason);
}

// Returns the later search's result with the statistics of both. If the later one was cut short,
// the earlier one's solution stays where it is better.
SearchResult merged(SearchResult earlier, SearchResult later) {
  later.statistics += earlier.statistics;
  if (earlier.best && !later.is_complete &&
      (!later.best || is_better(*earlier.best, *later.best))) {
    later.best = std::move(earlier.best);
  }
  return later;
}

// The continuous columns come out of an LP in doubles, so they get their last digits here.
void set_solution(const Problem& problem, Solution best, const StopCondition& stop,
                  Result& result) {
  std::optional<ProvedLp> vertex;
  if (std::ranges::count(problem.is_integer, false) > 0 && !stop.reached()) {
    vertex = nearby_vertex(with_choices_fixed(problem, best.values), best.values, stop);
  }
  const double worst = best.objective + promised_gap / 4 * std::max(1.0, std::abs(best.objective));
  if (vertex && vertex->objective <= worst && is_feasible(problem, vertex->solution.values)) {
    result.objective = vertex->objective;
    result.values = std::move(vertex->solution.values);
    result.activities = std::move(vertex->solution.activities);
  } else {
    result.objective = best.objective;
    result.values = std::move(best.values);
    result.activities = correctly_rounded_activities(problem, result.values);
  }
  if (result.status == Status::optimal) result.best_bound = result.objective;
}

}  // namespace

IntegerOutcome search_to_the_end(const Problem& problem, const Options& options, Observer& observer,
                                 const StopCondition& stop, SearchParameters parameters) {
  const SearchLimits limits = limits_of(options);
  parameters.limits = {.work = std::min(parameters.limits.work, limits.work),
                       .nodes = std::min(parameters.limits.nodes, limits.nodes)};
  SearchResult found = search(problem, options, parameters, observer, stop);
  if (found.may_be_unbounded) {
    const SearchParameters rest{.limits = parameters.limits.after(found.statistics),
                                .exact_numbers = parameters.exact_numbers};
    found = merged(std::move(found),
                   search_unbounded_relaxation(problem, options, rest, observer, stop));
  }

  Result result;
  result.stop_reason = reason_to_end(problem, options, found, stop);
  result.status = status_of(found, result.stop_reason);
  result.best_bound = best_bound_of(problem, options, found);
  result.statistics = found.statistics;
  if (!result.has_solution()) found.best.reset();
  return {std::move(result), std::move(found.best)};
}

Result solve_integer(const Problem& problem, const Options& options, Observer& observer,
                     const StopCondition& stop, const SearchParameters& parameters) {
  IntegerOutcome outcome = search_to_the_end(problem, options, observer, stop, parameters);
  if (outcome.best) set_solution(problem, std::move(*outcome.best), stop, outcome.result);
  return std::move(outcome.result);
}

}  // namespace lp_solve
