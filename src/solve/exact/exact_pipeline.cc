#include "solve/exact/exact_pipeline.h"

#include <cmath>
#include <utility>

#include "exact/enclosing_problem.h"
#include "exact/exact_grid.h"
#include "exact/exact_lp.h"
#include "exact/rational_branching.h"
#include "mip/exact_cutoff.h"
#include "model/statistics.h"
#include "solve/integer.h"
#include "solve/limits.h"
#include "solve/linear.h"
#include "solve/start.h"

namespace lp_solve {
namespace {

constexpr int digits_of_a_bound = 12;

// Returns a short decimal just below a bound, or the next value that the objective can take.
Rational presentable_bound(double bound, const Problem& kinds, const ExactProblem& problem) {
  if (const auto grid = ExactGrid::of_vertices(kinds, problem)) return grid->at_least(bound);
  Integer steps;
  mpz_ui_pow_ui(steps.get_mpz_t(), 10, digits_of_a_bound);
  for (Rational size = std::abs(bound); size >= 1 && steps > 1; size /= 10) steps /= 10;
  return in_lowest_terms(floor_of(Rational(bound) * steps), steps);
}

ExactOutcome optimal_at(ExactPoint point, const Statistics& statistics) {
  Rational bound = point.objective;
  return {Status::optimal, StopReason::none, statistics, std::move(point), std::move(bound)};
}

ExactOutcome given_up(const Options& options, const Statistics& spent, const StopCondition& stop) {
  const StopReason reason = reason_to_give_up(options, spent, stop);
  return {status_without_solution(reason), reason, spent};
}

ExactOutcome solve_as_lp(const Problem& kinds, const ExactProblem& problem, const Options& options,
                         Observer& observer, const StopCondition& stop) {
  ExactSolution lp = solve_linear_exactly(problem, options, observer, stop);
  ExactOutcome outcome{.status = Status::infeasible, .statistics = lp.statistics};
  if (lp.status == LpStatus::unbounded) {
    outcome.status = Status::unbounded;
  } else if (lp.status == LpStatus::optimal) {
    if (ExactCutoff(std::nullopt, options.search).accepts(lp.objective))
      outcome =
          optimal_at({lp.objective, column_values(lp.values, kinds.col_count())}, lp.statistics);
  } else if (lp.status != LpStatus::infeasible) {
    outcome = given_up(options, lp.statistics, stop);
  }
  outcome.lp = std::move(lp);
  return outcome;
}

// For a problem that no doubles enclose, and that therefore nothing can steer.
ExactOutcome search_in_rationals(const Problem& kinds, const ExactProblem& problem,
                                 const Options& options, const StopCondition& stop) {
  const ExactProblem relaxation = linear_relaxation(kinds, problem);
  const ExactSolution root = solve_exact_lp(relaxation, stop);
  if (root.status == LpStatus::infeasible) return {.status = Status::infeasible};
  if (root.status != LpStatus::optimal) return given_up(options, root.statistics, stop);
  const ExactCutoff cutoff(std::nullopt, options.search);
  RationalBranching found = branch_in_rationals(
      kinds, problem, relaxation, root.statuses,
      [&](const Rational& bound) { return cutoff.excludes(bound); },
      work_left(options, root.statistics), stop);
  found.statistics += root.statistics;
  if (!found.is_complete) return given_up(options, found.statistics, stop);
  if (found.best) return optimal_at(std::move(*found.best), found.statistics);
  return {.status = Status::infeasible, .statistics = found.statistics};
}

ExactOutcome solve_by_search(const Problem& kinds, ExactProblem problem, Options options,
                             Observer& observer, const StopCondition& stop) {
  round_integer_bounds(kinds, problem);
  const EnclosingProblem enclosing(kinds, problem);
  if (!enclosing.encloses) return search_in_rationals(kinds, problem, options, stop);
  if (enclosing.has_long_numbers) options.presolve = options.search.techniques.symmetry = false;
  WholeStart start;
  if (!options.search.start.empty())
    start = whole_start(enclosing.problem, options, observer, stop);

  const IntegerOutcome found =
      search_to_the_end(enclosing.problem, options_after(start, options), observer, stop,
                        {.exact_numbers = enclosing.exact_numbers});
  const Result& result = found.result;
  ExactOutcome outcome{result.status, result.stop_reason, result.statistics + start.spent};
  if (found.best) outcome.point = *found.best->exact;
  if (std::isfinite(result.best_bound))
    outcome.bound = presentable_bound(result.best_bound, kinds, problem);
  if (outcome.point &&
      (result.status == Status::optimal || outcome.bound > outcome.point->objective))
    outcome.bound = outcome.point->objective;
  return outcome;
}

}  // namespace

StopReason reason_to_give_up(const Options& options, const Statistics& spent,
                             const StopCondition& stop) {
  const StopReason limit = limit_reached(options, spent, stop);
  return limit == StopReason::none ? StopReason::numerical_trouble : limit;
}

ExactOutcome solve_problem_exactly(const Problem& kinds, const ExactProblem& problem,
                                   const Options& options, Observer& observer,
                                   const StopCondition& stop) {
  return kinds.is_linear() ? solve_as_lp(kinds, problem, options, observer, stop)
                           : solve_by_search(kinds, problem, options, observer, stop);
}

}  // namespace lp_solve
