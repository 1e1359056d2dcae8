#include "solve/integer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/proof/nearby_vertex.h"
#include "mip/solver.h"
#include "model/check.h"
#include "model/column_bounds.h"
#include "model/statistics.h"
#include "solve/unbounded_relaxation.h"

namespace lp_solve {
namespace {

Status status_of(const SearchResult& found, const StopCondition& stop) {
  if (found.may_be_unbounded) return Status::unbounded;
  if (found.best) return found.is_complete ? Status::optimal : Status::suboptimal;
  if (found.is_complete) return Status::infeasible;
  if (stop.interrupted()) return Status::interrupted;
  return stop.timed_out() ? Status::timed_out : Status::failed;
}

// Returns the later search's result with the statistics of both. If the later one was cut short,
// the earlier one's solution stays where it is better.
SearchResult merged(SearchResult earlier, SearchResult later) {
  later.statistics += earlier.statistics;
  if (earlier.best && !later.is_complete &&
      (!later.best || earlier.best->objective < later.best->objective)) {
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

Result solve_integer(const Problem& problem, const Options& options, Observer& observer,
                     const StopCondition& stop, const SearchParameters& parameters) {
  SearchResult found = search(problem, options, parameters, observer, stop);
  if (found.may_be_unbounded) {
    found = merged(std::move(found), search_unbounded_relaxation(problem, options, observer, stop));
  }

  Result result;
  result.status = status_of(found, stop);
  result.best_bound = found.may_be_unbounded ? -infinity : found.bound;
  result.statistics = found.statistics;
  if (result.has_solution()) set_solution(problem, std::move(*found.best), stop, result);
  return result;
}

}  // namespace lp_solve
