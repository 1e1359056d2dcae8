#include "solve/audit.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "model/check.h"
#include "model/risk.h"
#include "simplex/precise/precise_simplex.h"

namespace lp_solve {
namespace {

constexpr int largest_audited_tableau = 10'000;
constexpr std::int64_t routine_work = 300'000;
constexpr std::int64_t work_when_at_risk = 10'000'000;
constexpr int deepest_branching = 500;
constexpr double real_improvement = 1e-8;  // relative; less may be the search's round-off

bool is_auditable(const Problem& problem, const SearchOptions& options) {
  const bool may_stop_early = options.objective_limit || options.objective_target ||
                              options.stop_at_first_solution || options.absolute_gap > 0 ||
                              options.relative_gap > real_improvement;
  return !may_stop_early && tableau_size(problem) <= largest_audited_tableau &&
         problem.sets.empty() && std::ranges::count(problem.is_semicontinuous, true) == 0;
}

// Depth-first, with no tolerance for integrality.
class PreciseSearch {
 public:
  PreciseSearch(const Problem& problem, double known_objective, std::int64_t work_limit,
                const StopCondition& stop)
      : problem_(problem),
        lp_(problem, {}, stop),
        lower_(problem.col_lower),
        upper_(problem.col_upper),
        best_objective_(known_objective),
        work_limit_(work_limit) {}

  // Optimal if no better solution is left to find; unbounded speaks only of the relaxation.
  LpStatus explore(int depth = 0) {
    const LpStatus status = lp_.solve(work_limit_);
    if (status == LpStatus::infeasible) return LpStatus::optimal;
    if (status != LpStatus::optimal) return status;
    ColVector<double> values = lp_.solution().values;
    if (!improves(objective_value(problem_, values))) return LpStatus::optimal;
    const std::optional<Col> col = most_fractional(values);
    if (!col) return accept(std::move(values));
    if (depth == deepest_branching) return LpStatus::failed;
    const double floor = std::floor(values[*col]);
    const LpStatus below = explore_within(*col, lower_[*col], floor, depth + 1);
    if (below != LpStatus::optimal) return below;
    return explore_within(*col, floor + 1, upper_[*col], depth + 1);
  }

  const std::optional<ColVector<double>>& improvement() const { return improvement_; }
  std::int64_t work() const { return lp_.work(); }

 private:
  bool improves(double objective) const {
    return objective + real_improvement * std::max(1.0, std::abs(objective)) < best_objective_;
  }

  // Also moves the integer columns into their bounds, which they may have passed by round-off.
  std::optional<Col> most_fractional(ColVector<double>& values) const {
    std::optional<Col> chosen;
    double largest = 0;
    for (const Col col : problem_.cols()) {
      if (!problem_.is_integer[col]) continue;
      values[col] = std::clamp(values[col], lower_[col], upper_[col]);
      const double distance = std::abs(values[col] - std::round(values[col]));
      if (distance > largest) chosen = col;
      largest = std::max(largest, distance);
    }
    return chosen;
  }

  LpStatus accept(ColVector<double> values) {
    if (!is_feasible(problem_, values)) return LpStatus::failed;
    best_objective_ = objective_value(problem_, values);
    improvement_ = std::move(values);
    return LpStatus::optimal;
  }

  LpStatus explore_within(Col col, double lower, double upper, int depth) {
    std::swap(lower_[col], lower);
    std::swap(upper_[col], upper);
    lp_.set_bounds(col, lower_[col], upper_[col]);
    const LpStatus status = explore(depth);
    lp_.set_bounds(col, lower_[col] = lower, upper_[col] = upper);
    return status;
  }

  const Problem& problem_;
  PreciseSimplex lp_;
  ColVector<double> lower_;
  ColVector<double> upper_;
  double best_objective_;
  std::optional<ColVector<double>> improvement_;
  std::int64_t work_limit_;
};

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
  const bool is_complete = search.explore() == LpStatus::optimal;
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
  if (!is_auditable(problem, options) || stop.reached()) return;
  const bool gave_up = result.status == Status::failed || result.status == Status::suboptimal;
  const std::int64_t work_limit =
      gave_up || risk_of(problem) > Risk::low ? work_when_at_risk : routine_work;
  PreciseSearch search(problem, result.has_solution() ? result.objective : infinity, work_limit,
                       stop);
  const LpStatus status = search.explore();
  result.statistics.work += search.work();
  if (status == LpStatus::unbounded) {
    audit_ray(problem, work_limit, stop, result);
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
