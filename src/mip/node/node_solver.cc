#include "mip/node/node_solver.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "mip/branching/simple_rules.h"

namespace lp_solve {
namespace {

using Outcome = NodeResult::Outcome;

// Below this, a member of a set or a semi-continuous column is first taken for zero.
constexpr double nearly_zero = 1e-7;
// After this many unresolved nodes, no more are branched on blindly. Fixing more columns often
// cures a failing LP, but if it does not, the subtree must not grow without end.
constexpr int max_blind_branchings = 1000;

bool is_on_column(const Branching& branching) {
  return branching.col != no_col && !branching.is_on_set();
}

}  // namespace

NodeSolver::NodeSolver(const Formulation& formulation, const Options& options,
                       const ObjectiveCutoff& cutoff, const SolutionChecker& checker,
                       const DebugSolution& debug_solution, const StopCondition& stop)
    : options_(&options.search),
      cutoff_(&cutoff),
      subproblem_(formulation, options, cutoff, debug_solution, stop),
      pseudocosts_(formulation.problem.col_count()),
      recovery_(formulation, checker, cutoff),
      random_(options.seed) {}

void NodeSolver::set_reliability(Reliability reliability) {
  reliability_.set_reliability(options_->techniques.strong_branching ? reliability : Reliability());
}

Statistics NodeSolver::statistics() const {
  return counted_ + recovery_.statistics() +
         Statistics{.pivots = subproblem_.lp().pivots(),
                    .work = subproblem_.work() + orbital_fixing_.work()};
}

void NodeSolver::enter(const Child& child) {
  subproblem_.open_level();
  child.branching.for_each_bound(subproblem_.problem(), child.direction, [&](Bound bound) {
    child.is_only_child ? subproblem_.deduce(bound) : subproblem_.decide(bound);
  });
}

NodeResult NodeSolver::solve(const Child& child) {
  count({.nodes = 1, .max_depth = child.depth});
  NodeResult result{.objective = child.bound, .bound = child.bound};
  LpStatus status = solve_lp(child);
  if (status == LpStatus::optimal) {
    list_candidates();
    status = cut_if_due();
  }
  switch (status) {
    case LpStatus::optimal:
      return branch_or_resolve(child);
    case LpStatus::infeasible:
      return result;
    case LpStatus::cut_off:
      return {.outcome = Outcome::no_better,
              .objective = subproblem_.lp().objective(),
              .bound = subproblem_.bound()};
    case LpStatus::stopped:
      result.outcome = Outcome::stopped;
      return result;
    default:
      return apply_recovery(recovery_.resolve_failed_lp(subproblem_), child, result);
  }
}

bool NodeSolver::propagate_with_symmetry() {
  if (!subproblem_.propagate_with_proofs()) return false;
  if (orbital_fixing_.empty()) return true;
  subproblem_.domain().copy_bounds(local_bounds_);
  for (const auto& [col, lower, upper] : orbital_fixing_.tighten(
           subproblem_.up_decisions(), local_bounds_.lower, local_bounds_.upper)) {
    subproblem_.impose(at_least(col, lower));
    subproblem_.impose(at_most(col, upper));
  }
  return subproblem_.propagate();
}

// Propagates and solves the child, and records what its branching did in the pseudocosts.
LpStatus NodeSolver::solve_lp(const Child& child) {
  const Simplex& lp = subproblem_.lp();
  const std::int64_t pivots = lp.pivots();
  const std::int64_t work_before = subproblem_.work();
  const int trail_size = subproblem_.domain().trail_size();
  const bool may_be_feasible = propagate_with_symmetry();
  const int inferences = subproblem_.domain().trail_size() - trail_size;
  const LpStatus status = may_be_feasible ? subproblem_.solve_and_tighten() : LpStatus::infeasible;
  if (may_be_feasible) {
    subproblem_.add_counters({.nodes = 1,
                              .node_pivots = lp.pivots() - pivots,
                              .node_work = subproblem_.work() - work_before});
  }

  if (is_on_column(child.branching) && child.parent_objective > -infinity) {
    pseudocosts_.record_child(child.branching, child.direction, inferences,
                              status != LpStatus::optimal);
    if (status == LpStatus::optimal || status == LpStatus::cut_off) {
      pseudocosts_.record_gain(child.branching, child.direction,
                               lp.objective() - child.parent_objective);
    }
  }
  return status;
}

LpStatus NodeSolver::cut_if_due() {
  if (candidates_.empty()) return LpStatus::optimal;
  const double gain = pseudocosts_.gain_per_level(candidates_);
  if (!separator_.is_due(subproblem_, gain)) return LpStatus::optimal;
  const LpStatus status = separator_.cut(subproblem_, gain);
  if (status == LpStatus::optimal) list_candidates();
  return status;
}

void NodeSolver::list_candidates() {
  const Formulation& formulation = subproblem_.formulation();
  find_fractional(formulation, subproblem_.domain(), subproblem_.values(),
                  options_->integer_tolerance, candidates_);
  subproblem_.count_work(2 * std::ssize(formulation.integer_cols));
}

NodeResult NodeSolver::branch_or_resolve(const Child& child) {
  const Formulation& formulation = subproblem_.formulation();
  const Domain& domain = subproblem_.domain();
  const ColVector<double>& values = subproblem_.values();
  NodeResult result{
      .has_values = true, .objective = subproblem_.lp().objective(), .bound = subproblem_.bound()};
  if (cutoff_->is_within_gap(result.bound)) {
    result.outcome = Outcome::set_aside;
    return result;
  }

  const std::optional<Branching> branching =
      find_violated_structure(formulation, domain, values, nearly_zero);
  if (!branching && candidates_.empty())
    return apply_recovery(recovery_.resolve_integral_point(subproblem_), child, result);
  if (recovery_.prunes_tie(subproblem_)) {
    result.outcome = Outcome::no_better;
  } else {
    add_children(branching ? BranchChoice{*branching} : choose_integer(), child, result);
  }
  return result;
}

BranchChoice NodeSolver::choose_integer() {
  const BranchRule rule = options_->branch_rule;
  if (rule != BranchRule::automatic && rule != BranchRule::pseudocost) {
    return {choose_by_simple_rule(rule, candidates_, subproblem_.problem().cost, random_)};
  }
  const BranchChoice choice = reliability_.choose(candidates_, subproblem_, pseudocosts_);
  if (options_->techniques.heuristics) {
    for (const ColVector<double>& point : reliability_.integral_points())
      keep(recovery_.check(point));
  }
  return choice;
}

NodeResult NodeSolver::apply_recovery(RecoveryResult recovered, const Child& child,
                                      NodeResult result) {
  const bool is_improved = recovered.solution && cutoff_->accepts(*recovered.solution);
  keep(std::move(recovered.solution));
  result.bound = std::max({result.bound, child.bound, recovered.bound});
  if (recovered.is_unresolved) {
    subproblem_.add_counters({.unresolved_nodes = 1});
    if (subproblem_.counters().unresolved_nodes > max_blind_branchings) recovered.branching.reset();
  }
  if (recovered.branching) {
    candidates_.clear();
    add_children({*recovered.branching}, child, result);
  } else if (recovered.is_unresolved) {
    result.outcome = Outcome::set_aside;
  } else {
    result.outcome = is_improved ? Outcome::closed : Outcome::no_better;
  }
  return result;
}

void NodeSolver::add_children(const BranchChoice& choice, const Child& parent,
                              NodeResult& result) const {
  const Branching& branching = choice.branching;
  // Each child must exclude the LP's point, or the search would meet it again.
  assert(branching.is_on_set() || (branching.distance(down) > 0 && branching.distance(up) > 0));
  double estimate = result.objective;
  for (const Branching& candidate : candidates_) {
    if (candidate.col == branching.col) continue;
    estimate += std::min(pseudocosts_.expected_gain(candidate, down),
                         pseudocosts_.expected_gain(candidate, up));
  }
  Direction direction = first_direction(branching);
  for (Child& child : result.children) {
    const double bound = std::max({parent.bound, result.bound, choice.bounds[direction]});
    const double gain = pseudocosts_.expected_gain(branching, direction);
    child = {.branching = branching,
             .direction = direction,
             .is_only_child = choice.bounds[reverse(direction)] == infinity,
             .depth = parent.depth + 1,
             .parent_objective = result.objective,
             .bound = bound,
             .estimate = std::max(bound, estimate + gain)};
    direction = reverse(direction);
  }
  result.outcome = Outcome::branched;
}

Direction NodeSolver::first_direction(const Branching& branching) const {
  if (options_->direction == BranchDirection::floor) return down;
  if (options_->direction == BranchDirection::ceiling) return up;
  if (options_->direction == BranchDirection::nearest) return branching.nearest();
  // Go up first, which implies the most and so reaches a solution or a dead end soonest. Go down if
  // the column has no upper bound, because a plunge could otherwise go up for ever.
  const bool is_endless =
      subproblem_.domain().upper(branching.col) == infinity && branching.value > 0;
  return is_endless ? down : up;
}

void NodeSolver::keep(std::optional<Solution> solution) {
  if (solution && cutoff_->accepts(*solution)) solutions_.push_back(std::move(*solution));
}

}  // namespace lp_solve
