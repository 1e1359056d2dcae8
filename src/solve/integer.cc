#include "solve/integer.h"

#include <utility>

#include "lp/ray.h"
#include "mip/solver.h"
#include "model/check.h"
#include "model/risk.h"
#include "model/statistics.h"
#include "solve/recheck.h"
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

// Looks for a ray that the search did not see, if the problem's numbers are risky. Presolve or the
// dual tolerance can hide a ray along which the objective falls slowly.
bool has_missed_a_ray(const Problem& problem, const StopCondition& stop, SearchResult& found) {
  if (found.may_be_unbounded || (found.is_complete && !found.best)) return false;
  if (risk_of(problem) < (found.is_complete ? Risk::high : Risk::moderate)) return false;
  return find_ray(problem, stop, found.statistics).has_value();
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

}  // namespace

Result solve_integer(const Problem& problem, const Options& options, Observer& observer,
                     const StopCondition& stop, const SearchParameters& parameters) {
  SearchResult found = search(problem, options, parameters, observer, stop);
  recheck_search(problem, options, observer, stop, found);
  const bool is_missed = has_missed_a_ray(problem, stop, found);
  if (is_missed && found.best && problem.sets.empty()) {
    found.may_be_unbounded = true;
  } else if (is_missed || found.may_be_unbounded) {
    found = merged(std::move(found), search_unbounded_relaxation(problem, options, observer, stop));
  }

  Result result;
  result.status = status_of(found, stop);
  result.best_bound = found.may_be_unbounded ? -infinity : found.bound;
  result.statistics = found.statistics;
  if (result.has_solution()) {
    result.objective = found.best->objective;
    result.values = std::move(found.best->values);
    result.activities = row_activities(problem, result.values);
  }
  return result;
}

}  // namespace lp_solve
