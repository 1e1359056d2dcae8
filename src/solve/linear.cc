#include "solve/linear.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "lp/driver.h"
#include "lp/exact/exact_solution.h"
#include "lp/proof/exact_prover.h"
#include "lp/proof/prover.h"
#include "model/check.h"
#include "model/statistics.h"
#include "presolve/presolve.h"
#include "solve/kept_simplex.h"
#include "solve/limits.h"

namespace lp_solve {
namespace {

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
                 const StopCondition& stop, KeptSimplex* kept = nullptr)
      : problem_(problem), options_(options), observer_(observer), stop_(stop), kept_(kept) {}

  Result run() {
    const LpClaim claim = propose();
    if (claim.status == LpStatus::stopped) return make_result(ProvedLp(LpStatus::stopped));
    if (is_loosened(options_.simplex) && passes_check(claim)) return make_result(as_it_is(claim));

    const Requests& requests = options_.requests;
    ProvedLp proved = prove_lp(problem_, claim,
                               {.accepts_gap = true,
                                .needs_reduced_costs = requests.duals || requests.ranging,
                                .last_resort_work = work_left()},
                               stop_);
    statistics_ += proved.statistics;
    // With no exact solution, one that misses by next to nothing is of more use than "infeasible".
    if (proved.status == LpStatus::infeasible && passes_check(claim) &&
        meets_rows_and_bounds(problem_, claim.solution.values, negligible_violation)) {
      proved = as_it_is(claim);
    }
    return make_result(std::move(proved));
  }

  LpClaim propose() {
    LpClaim claim;
    claim.solution.basis = options_.start_basis;
    if (options_.presolve && options_.start_basis.empty()) claim = solve_presolved();
    if (claim.status != LpStatus::optimal) claim = solve_as_given(claim.solution.basis);
    return claim;
  }

  const Statistics& statistics() const { return statistics_; }

  // Whatever the simplex finds, its last basis is restored, so that no solve starts afresh.
  LpClaim solve_presolved() {
    announce("presolve", problem_);
    Presolved presolved = presolve(problem_, {.only_proposes_basis = true}, stop_);
    statistics_.work += presolved.work;
    if (must_stop()) return {};

    announce("simplex", presolved.problem);
    LpClaim claim =
        run(Simplex(std::exchange(presolved.problem, {}), options_.simplex, options_.seed, stop_));
    if (claim.status == LpStatus::stopped) return {};
    return {claim.status == LpStatus::optimal ? claim.status : LpStatus::failed,
            presolved.postsolve.restore_solution(problem_, claim.solution)};
  }

 private:
  std::int64_t work_left() const { return options_.work_limit - statistics_.work; }
  bool must_stop() const { return work_left() <= 0 || stop_.reached(); }

  LpClaim solve_as_given(const Basis& start) {
    if (must_stop()) return {LpStatus::stopped};
    announce("simplex", problem_);
    if (kept_ != nullptr) {
      Simplex& kept = kept_->load(problem_, start, options_, stop_);
      return run(kept, kept_->earlier_effort());
    }
    Simplex simplex(problem_, options_.simplex, options_.seed, stop_);
    if (!start.empty()) simplex.set_basis(start);
    return run(std::move(simplex));
  }

  LpClaim run(Simplex simplex) { return run(simplex, {}); }

  LpClaim run(Simplex& simplex, const Statistics& earlier) {
    simplex.set_observer(&observer_);
    simplex.set_threads(ThreadLimit::of(options_));
    simplex.stop_after(std::min(work_left(), unlimited) + earlier.work);
    LpStatus status = solve_lp(simplex);
    if (status == LpStatus::optimal && !is_loosened(options_.simplex)) status = polish(simplex);
    statistics_ +=
        {.pivots = simplex.pivots() - earlier.pivots, .work = simplex.work() - earlier.work};
    return claim_of(simplex, status);
  }

  // Goes on from an optimum with tighter tolerances, and back to the usual ones if that fails. A
  // pivot here costs less than one in a round of the proof.
  LpStatus polish(Simplex& simplex) const {
    const SimplexOptions& given = options_.simplex;
    const std::int64_t as_many_again = simplex.pivots() + simplex.row_count() + 100;
    simplex.tighten_tolerances(polished_tolerance);
    const LpStatus status = simplex.solve({.pivots = as_many_again});
    if (status != LpStatus::failed && status != LpStatus::pivot_limit) return status;
    simplex.set_tolerances(given.primal_tolerance, given.dual_tolerance);
    return simplex.solve();
  }

  bool passes_check(const LpClaim& claim) const {
    return claim.status == LpStatus::optimal &&
           is_optimal(problem_, claim.solution.values, claim.solution.duals);
  }

  ProvedLp as_it_is(const LpClaim& claim) const {
    ProvedLp accepted(LpStatus::optimal);
    accepted.solution = claim.solution;
    accepted.solution.activities = correctly_rounded_activities(problem_, claim.solution.values);
    accepted.solution.reduced_costs = reduced_costs_of(problem_, claim.solution.duals);
    accepted.objective = objective_value(problem_, claim.solution.values);
    return accepted;
  }

  void announce(std::string_view phase, const Problem& problem) {
    observer_.on_phase(
        {phase, problem.row_count(), problem.col_count(), problem.matrix.nonzero_count()});
  }

  Status status_of(const ProvedLp& proved) const {
    switch (proved.status) {
      case LpStatus::optimal:
        return is_optimal(problem_, proved.solution.values, proved.solution.duals) ? Status::optimal
                                                                                   : Status::failed;
      case LpStatus::infeasible:
        return Status::infeasible;
      case LpStatus::unbounded:
        return Status::unbounded;
      default:
        return status_without_solution(reason_to_end(proved));
    }
  }

  StopReason reason_to_end(const ProvedLp& proved) const {
    if (proved.status != LpStatus::stopped && proved.status != LpStatus::failed) {
      return StopReason::none;
    }
    if (work_left() <= 0) return StopReason::work_limit;
    if (proved.status == LpStatus::failed) return StopReason::numerical_trouble;
    if (stop_.interrupted()) return StopReason::interrupt;
    return stop_.timed_out() ? StopReason::time_limit : StopReason::work_limit;
  }

  Result make_result(ProvedLp proved) const {
    Result result;
    result.status = status_of(proved);
    result.stop_reason = reason_to_end(proved);
    result.statistics = statistics_;
    result.best_bound = result.status == Status::infeasible ? infinity : -infinity;
    if (result.status != Status::optimal) return result;

    result.objective = result.best_bound = proved.objective;
    result.values = std::move(proved.solution.values);
    result.activities = std::move(proved.solution.activities);
    result.duals = std::move(proved.solution.duals);
    result.reduced_costs = std::move(proved.solution.reduced_costs);
    result.basis = std::move(proved.solution.basis);
    return result;
  }

  const Problem& problem_;
  const Options& options_;
  Observer& observer_;
  const StopCondition& stop_;
  KeptSimplex* kept_;
  Statistics statistics_;
};

}  // namespace

Result solve_linear(const Problem& problem, const Options& options, Observer& observer,
                    const StopCondition& stop, KeptSimplex* kept) {
  return LinearPipeline(problem, options, observer, stop, kept).run();
}

ExactSolution solve_linear_exactly(const ExactProblem& problem, const Options& options,
                                   Observer& observer, const StopCondition& stop) {
  const Problem rounded = problem.rounded();
  LinearPipeline pipeline(rounded, options, observer, stop);
  LpClaim claim = pipeline.propose();
  ExactSolution solution{.status = LpStatus::stopped};
  if (claim.status != LpStatus::stopped) {
    observer.on_phase(
        {"exact proof", rounded.row_count(), rounded.col_count(), rounded.matrix.nonzero_count()});
    solution = prove_exactly(problem, rounded, std::move(claim), stop,
                             options.work_limit - pipeline.statistics().work);
  }
  solution.statistics += pipeline.statistics();
  return solution;
}

Basis presolved_basis(const Problem& problem, const Options& options, const StopCondition& stop) {
  Observer silent;
  return LinearPipeline(problem, options, silent, stop).solve_presolved().solution.basis;
}

}  // namespace lp_solve
