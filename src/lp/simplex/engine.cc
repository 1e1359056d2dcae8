#include "lp/simplex/engine.h"

#include <utility>

#include "lp/simplex/perturbation.h"

namespace lp_solve {
namespace {

constexpr int most_rounds = 30;
constexpr int most_failed_runs = 6;
constexpr int trusted_pivots = 100;  // after more, the solution is computed again from nothing

}  // namespace

Engine::Engine(StandardForm lp, const SimplexOptions& options, std::uint64_t seed,
               StopCondition stop)
    : options_(options),
      random_(seed),
      vertex_(std::move(lp), options),
      monitor_(stop),
      dual_(options, seed + 1),
      primal_(options, seed + 2) {}

LpStatus Engine::solve(const LpLimits& limits, SimplexMethod method, Distance distance) {
  const bool first_solve = !std::exchange(has_solved_, true);
  monitor_.start_solve(limits.pivots, vertex_);
  vertex_.update(monitor_.stop());
  monitor_.note_factorization(vertex_);

  double cutoff = limits.cutoff;
  int failed_runs = 0;
  for (int round = 0; round < most_rounds; ++round) {
    const bool primal_feasible = vertex_.is_primal_feasible();
    if (primal_feasible && vertex_.has_own_costs() && vertex_.is_dual_feasible())
      return LpStatus::optimal;

    primal_ran_last_ =
        method == SimplexMethod::automatic ? primal_feasible : method == SimplexMethod::primal;
    const LpStatus status =
        primal_ran_last_ ? primal_.run(vertex_, monitor_) : run_dual(cutoff, distance);
    const bool was_perturbed = !vertex_.has_own_costs();
    take_back_changes(status, first_solve || monitor_.pivots_in_solve() > trusted_pivots);

    method = SimplexMethod::automatic;
    distance = Distance::near;
    switch (status) {
      case LpStatus::optimal:
        // The values are at most a round-off from feasible, which flipping bounds would throw away.
        if (!primal_ran_last_ && !vertex_.is_dual_feasible()) method = SimplexMethod::primal;
        break;
      case LpStatus::failed:
        if (++failed_runs == most_failed_runs || monitor_.is_hopeless()) return status;
        method = primal_ran_last_ ? SimplexMethod::dual : SimplexMethod::primal;
        break;
      case LpStatus::cut_off:
        if (flip_to_dual_feasibility(vertex_) && vertex_.objective() > cutoff) return status;
        if (was_perturbed && round > 0) cutoff = infinity;
        break;
      case LpStatus::unbounded:
        return confirm_unbounded();
      default:
        return status;
    }
  }
  return LpStatus::failed;
}

LpStatus Engine::run_dual(double cutoff, Distance distance) {
  if (distance == Distance::far) {
    flip_to_dual_feasibility(vertex_);
    if (options_.perturb) perturb_costs(vertex_, random_, true);
    if (!flip_to_dual_feasibility(vertex_)) {
      const LpStatus status = dual_.run_first_phase(vertex_, monitor_);
      if (status == LpStatus::stopped || status == LpStatus::pivot_limit) return status;
      // With no feasible reduced costs the LP is infeasible or unbounded; the primal tells which.
      if (!flip_to_dual_feasibility(vertex_)) return LpStatus::failed;
    }
  }
  return dual_.run(vertex_, monitor_, cutoff);
}

// An optimal solution that needs a value a little past its bound may keep it.
void Engine::take_back_changes(LpStatus status, bool recompute) {
  vertex_.restore_costs();
  if (primal_ran_last_ || status != LpStatus::optimal) vertex_.restore_bounds();
  const bool concluding = status == LpStatus::optimal || status == LpStatus::cut_off;
  if (concluding && (recompute || vertex_.may_have_drifted())) {
    vertex_.refresh(monitor_.stop());
  } else {
    vertex_.update();
  }
  monitor_.note_factorization(vertex_);
}

// A ray shows that the LP is unbounded only if it has a feasible point, for its own bounds.
LpStatus Engine::confirm_unbounded() {
  if (vertex_.is_primal_feasible()) return LpStatus::unbounded;
  for (const Var var : lp().vars()) vertex_.use_cost(var, 0);
  perturb_costs(vertex_, random_, false);
  primal_ran_last_ = false;
  const LpStatus status = dual_.run(vertex_, monitor_, infinity);
  take_back_changes(status, true);
  return status == LpStatus::optimal ? LpStatus::unbounded : status;
}

const SparseVector<Row>& Engine::infeasibility_proof() const {
  return primal_ran_last_ ? primal_.proof() : dual_.proof();
}

}  // namespace lp_solve
