#include "solve/linear.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "lp/driver.h"
#include "lp/precise/precise_simplex.h"
#include "model/check.h"
#include "presolve/presolve.h"
#include "solve/arbiter.h"
#include "solve/doubt.h"

namespace lp_solve {
namespace {

constexpr double polished_tolerance = 1e-10;
constexpr std::int64_t max_precise_work = 1'000'000'000;

// These are the changes that are tried in turn while answers fail the check.
struct Retry {
  double tolerance_factor;
  bool unscaled;
  bool from_scratch;
};
constexpr std::array retries{Retry{1e-2, false, false}, Retry{1e-2, true, false},
                             Retry{1e-4, false, true}, Retry{1, true, true}};

// Says whether the caller has loosened a tolerance. Such a caller wants fewer pivots, so an optimum
// then need only pass the check.
bool is_loosened(const SimplexOptions& options) {
  const SimplexOptions usual;
  return options.primal_tolerance > usual.primal_tolerance ||
         options.dual_tolerance > usual.dual_tolerance;
}

class LinearPipeline {
 public:
  LinearPipeline(const Problem& problem, const Options& options, Observer& observer,
                 const StopCondition& stop)
      : problem_(problem), options_(options), observer_(observer), stop_(stop) {}

  Result run() {
    solution_.basis = options_.start_basis;
    std::optional<Status> status;
    if (options_.presolve && options_.start_basis.empty()) status = solve_presolved();
    if (!status && !arbiter_.has_heard_simplex()) status = solve_as_given(options_.simplex);
    if (tableau_size(problem_) <= largest_precise_tableau) {
      if (!status) status = solve_precisely(solution_.basis);
      if (!status) status = solve_precisely({});
    }
    for (const Retry& retry : retries) {
      if (!status) status = solve_again(retry);
    }
    return make_result(status.value_or(Status::failed));
  }

 private:
  // Each way of solving returns a status only if that is settled. Presolve works within tolerances,
  // so it settles nothing but an optimum that passes the check.
  std::optional<Status> solve_presolved() {
    announce("presolve", problem_);
    Presolved presolved = presolve(problem_, {}, stop_);
    statistics_.work += presolved.work;
    if (stop_.reached()) return stopped();
    if (presolved.status != PresolveStatus::reduced) return std::nullopt;

    announce("simplex", presolved.problem);
    {
      Simplex simplex(std::exchange(presolved.problem, {}), options_.simplex, options_.seed, stop_);
      if (run(simplex) != LpStatus::optimal) return std::nullopt;
      solution_ = simplex.solution();
    }
    solution_ = presolved.postsolve.restore_solution(problem_, solution_);
    return check_optimum();
  }

  std::optional<Status> solve_as_given(const SimplexOptions& simplex_options) {
    if (stop_.reached()) return stopped();
    announce("simplex", problem_);
    Simplex simplex(problem_, simplex_options, options_.seed, stop_);
    if (!solution_.basis.empty()) simplex.set_basis(solution_.basis);
    const LpStatus status = run(simplex);
    if (status == LpStatus::stopped) return stopped();
    solution_ = simplex.solution();
    if (status == LpStatus::infeasible) {
      return arbiter_.hear_simplex({Status::infeasible, is_surely_infeasible(problem_, simplex)});
    }
    if (status == LpStatus::optimal) return check_optimum();
    if (status == LpStatus::unbounded && meets_rows_and_bounds(problem_, solution_.values) &&
        is_improving_ray(problem_, simplex.unbounded_ray())) {
      return arbiter_.hear_simplex({Status::unbounded, is_surely_unbounded(problem_, simplex)});
    }
    return std::nullopt;
  }

  std::optional<Status> solve_precisely(const Basis& start) {
    PreciseSimplex simplex(problem_, start, stop_);
    const LpStatus status = simplex.solve(max_precise_work);
    statistics_.pivots += simplex.pivots();
    statistics_.work += simplex.work();
    if (status == LpStatus::failed) return std::nullopt;
    if (status == LpStatus::stopped) return stopped();
    if (status == LpStatus::infeasible) return arbiter_.hear_precise_simplex({Status::infeasible});
    solution_ = simplex.solution();
    if (status == LpStatus::unbounded) {
      return arbiter_.hear_precise_simplex(
          {Status::unbounded, meets_rows_and_bounds(problem_, solution_.values)});
    }
    return arbiter_.hear_precise_simplex(
        {Status::optimal, is_optimal(problem_, solution_.values, solution_.duals), objective()});
  }

  std::optional<Status> solve_again(const Retry& retry) {
    SimplexOptions careful = options_.simplex;
    const SimplexOptions usual;
    careful.primal_tolerance =
        std::min(careful.primal_tolerance, usual.primal_tolerance * retry.tolerance_factor);
    careful.dual_tolerance =
        std::min(careful.dual_tolerance, usual.dual_tolerance * retry.tolerance_factor);
    careful.min_pivot = std::min(careful.min_pivot, usual.min_pivot);
    careful.scaling = {retry.unscaled ? ScalingMethod::none : ScalingMethod::automatic};
    careful.refine_ftran = careful.refine_btran = true;
    if (retry.from_scratch) solution_.basis = {};
    return solve_as_given(careful);
  }

  LpStatus run(Simplex& simplex) {
    simplex.set_observer(&observer_);
    LpStatus status = solve_lp(simplex);
    if (status == LpStatus::optimal && !is_loosened(options_.simplex)) status = polish(simplex);
    statistics_.pivots += simplex.pivots();
    statistics_.work += simplex.work();
    return status;
  }

  // Goes on from an optimum with tighter tolerances, and back to the usual ones if that fails.
  // Those are quick, but let through an LP that is just infeasible, and errors that show in the
  // last printed digits.
  LpStatus polish(Simplex& simplex) const {
    const SimplexOptions& given = options_.simplex;
    const std::int64_t as_many_again = simplex.pivots() + simplex.row_count() + 100;
    simplex.tighten_tolerances(polished_tolerance);
    const LpStatus status = simplex.solve({.pivots = as_many_again});
    if (status != LpStatus::failed && status != LpStatus::pivot_limit) return status;
    simplex.set_tolerances(given.primal_tolerance, given.dual_tolerance);
    return simplex.solve();
  }

  std::optional<Status> check_optimum() {
    if (!is_optimal(problem_, solution_.values, solution_.duals)) return std::nullopt;
    const bool is_proved = is_loosened(options_.simplex) || is_surely_optimal(problem_, solution_);
    return arbiter_.hear_simplex({Status::optimal, is_proved, objective()});
  }

  double objective() const { return objective_value(problem_, solution_.values); }

  Status stopped() const { return stop_.interrupted() ? Status::interrupted : Status::timed_out; }

  void announce(std::string_view phase, const Problem& problem) {
    observer_.on_phase(
        {phase, problem.row_count(), problem.col_count(), problem.matrix.nonzero_count()});
  }

  Result make_result(Status status) {
    Result result;
    result.status = status;
    result.statistics = statistics_;
    result.best_bound = status == Status::infeasible ? infinity : -infinity;
    if (status != Status::optimal) return result;
    result.objective = result.best_bound = objective();
    result.values = std::move(solution_.values);
    result.activities = std::move(solution_.activities);
    result.duals = std::move(solution_.duals);
    result.reduced_costs = std::move(solution_.reduced_costs);
    result.basis = std::move(solution_.basis);
    return result;
  }

  const Problem& problem_;
  const Options& options_;
  Observer& observer_;
  const StopCondition& stop_;
  LpSolution solution_;  // the latest, whose basis starts the next attempt
  Arbiter arbiter_;
  Statistics statistics_;
};

}  // namespace

Result solve_linear(const Problem& problem, const Options& options, Observer& observer,
                    const StopCondition& stop) {
  return LinearPipeline(problem, options, observer, stop).run();
}

}  // namespace lp_solve
