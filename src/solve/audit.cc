#include "solve/audit.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/check.h"
#include "model/risk.h"
#include "solve/precise_search.h"

namespace lp_solve {
namespace {

constexpr int largest_audited_tableau = 10'000;
constexpr std::int64_t routine_work = 300'000;
constexpr std::int64_t work_when_at_risk = 10'000'000;

// Such a search claims no optimum, and the caller did not want a better solution.
bool stopped_as_asked(const SearchOptions& options, const Result& result) {
  return result.status == Status::suboptimal &&
         (options.objective_target || options.stop_at_first_solution || options.absolute_gap > 0 ||
          options.relative_gap > real_improvement);
}

// A solution equal to the objective limit counts, so it must pass for a real improvement.
double objective_to_beat(const SearchOptions& options, const Result& result) {
  if (result.has_solution()) return result.objective;
  if (!options.objective_limit) return infinity;
  const double limit = *options.objective_limit;
  return limit + 1.01 * real_improvement * std::max(1.0, std::abs(limit));
}

void replace_by(Status status, Result& result) {
  Result bare;
  bare.status = status;
  bare.best_bound = status == Status::infeasible ? infinity : -infinity;
  bare.statistics = result.statistics;
  result = std::move(bare);
}

// With an unbounded relaxation, any solution makes the problem unbounded (Meyer 1974).
void audit_ray(Problem problem, std::int64_t work_limit, const StopCondition& stop,
               Result& result) {
  if (result.has_solution() || result.status == Status::unbounded) {
    replace_by(Status::unbounded, result);
    return;
  }
  std::ranges::fill(problem.cost, 0.0);
  PreciseSearch search(problem, infinity, work_limit, stop);
  const bool is_complete = search.run() == LpStatus::optimal;
  result.statistics.work += search.work();
  if (search.improvement()) {
    replace_by(Status::unbounded, result);
  } else if (is_complete) {
    replace_by(Status::infeasible, result);
  }
}

}  // namespace

void audit_search(const Problem& problem, const SearchOptions& options, Observer& observer,
                  const StopCondition& stop, Result& result) {
  if (std::max<std::int64_t>(tableau_size(problem), problem.col_count()) > largest_audited_tableau)
    return;
  if (stopped_as_asked(options, result) || stop.reached()) return;
  const bool gave_up = result.status == Status::failed || result.status == Status::suboptimal;
  const std::int64_t work_limit =
      gave_up || risk_of(problem) > Risk::low ? work_when_at_risk : routine_work;
  PreciseSearch search(problem, objective_to_beat(options, result), work_limit, stop);
  const LpStatus status = search.run();
  result.statistics.work += search.work();
  if (status == LpStatus::unbounded) {
    // A set may forbid every ray.
    if (problem.sets.empty()) audit_ray(problem, work_limit, stop, result);
    return;
  }
  if (search.improvement()) {
    replace_by(Status::suboptimal, result);
    result.values = *search.improvement();
    result.objective = objective_value(problem, result.values);
    result.activities = row_activities(problem, result.values);
    observer.on_solution({result.objective, &result.values});
  }
  if (status != LpStatus::optimal) return;
  if (result.has_solution()) {
    result.status = Status::optimal;
    result.best_bound = result.objective;
  } else {
    replace_by(Status::infeasible, result);
  }
}

}  // namespace lp_solve
