#include "mip/node/node_recovery.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "exact/rational_branching.h"
#include "lp/proof/basis_system.h"
#include "mip/branching/simple_rules.h"
#include "mip/exact_cutoff.h"
#include "mip/node/exact_node.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

// Only a larger distance from an integer is branched on. A smaller one is the LP's round-off.
constexpr double min_real_deviation = 1e-12;

constexpr double largest_branching_value = 0x1p51;  // it leaves a bit for the half

constexpr std::int64_t rational_branching_work = 30'000'000'000;

void keep_better(std::optional<Solution>& kept, std::optional<Solution> other) {
  if (other && (!kept || is_better(*other, *kept))) kept = std::move(other);
}

}  // namespace

RecoveryResult NodeRecovery::resolve_integral_point(Subproblem& subproblem) {
  if (exact_ != nullptr) {
    const bool may_improve = cutoff_->accepts(subproblem.lp().objective());
    return resolve_exactly(subproblem, may_improve ? check(subproblem.values()) : std::nullopt);
  }
  std::optional<Solution> solution = check(subproblem.values());
  RecoveryResult recovered;
  if (!closes(solution, subproblem.bound())) {
    if (!closes(solution, subproblem.lp().objective())) {
      recovered.branching =
          branch_on_violation(subproblem.domain(), subproblem.values(), min_real_deviation);
    }
    if (!recovered.branching) recovered = resolve_failed_lp(subproblem);
  }
  keep_better(recovered.solution, std::move(solution));
  return recovered;
}

RecoveryResult NodeRecovery::resolve_failed_lp(Subproblem& subproblem) {
  if (exact_ != nullptr) return resolve_exactly(subproblem, std::nullopt);
  const Domain& domain = subproblem.domain();
  const ProvedLp lp = subproblem.prove_lp();
  RecoveryResult recovered;
  if (lp.status == LpStatus::infeasible) return recovered;
  if (lp.status == LpStatus::optimal) {
    if (cutoff_->excludes(lp.bound)) return recovered;
    recovered.bound = lp.bound;
    recovered.solution = check(lp.solution.values);
    if (closes(recovered.solution, lp.bound)) return recovered;
    recovered.branching = branch_on_violation(domain, lp.solution.values, 0);
    if (!recovered.branching) recovered.branching = branch_on_remainder(domain, lp);
    if (recovered.branching) return recovered;

    // The vertex is the node's optimum. If the solution is worse by more than its rounding, or if
    // there is none, then presolve has let in a point that the given problem does not have.
    if (recovered.solution &&
        closes(recovered.solution,
               lp.objective + checker_->objective_error(*recovered.solution, lp.blur))) {
      return recovered;
    }
  }
  if (lp.status != LpStatus::stopped) recovered.branching = branch_blindly(domain);
  recovered.is_unresolved = true;
  return recovered;
}

bool NodeRecovery::prunes_tie(const Subproblem& subproblem) {
  if (exact_ == nullptr ||
      subproblem.gap() > promised_gap * std::max(1.0, std::abs(subproblem.lp().objective())))
    return false;
  const ExactSolution lp = ExactNode(*exact_, subproblem, stop_).solution;
  statistics_ += lp.statistics;
  return lp.status == LpStatus::infeasible ||
         (lp.status == LpStatus::optimal && cutoff_->exact()->excludes(lp.objective));
}

// `solution` is one that the node's point has already led to.
RecoveryResult NodeRecovery::resolve_exactly(const Subproblem& subproblem,
                                             std::optional<Solution> solution) {
  RecoveryResult recovered;
  recovered.solution = std::move(solution);
  const auto is_excluded = [&](const Rational& bound) {
    ExactCutoff cutoff = *cutoff_->exact();
    if (recovered.solution && cutoff_->accepts(*recovered.solution))
      cutoff.set_best_objective(recovered.solution->exact->objective);
    return cutoff.excludes(bound);
  };
  const ExactNode node(*exact_, subproblem, stop_);
  const ExactSolution& lp = node.solution;
  statistics_ += lp.statistics;
  recovered.is_unresolved = lp.status != LpStatus::optimal && lp.status != LpStatus::infeasible;
  if (lp.status != LpStatus::optimal || is_excluded(lp.objective)) return recovered;
  recovered.bound = double_below(lp.objective);
  recovered.branching = branch_on_vertex(subproblem.domain(), node);
  if (recovered.branching) return recovered;

  // The vertex is the node's optimum, or else doubles cannot split it off. If its solution is
  // worse, or if there is none, then presolve has let in a point that the given problem does not
  // have.
  const RationalBranching rest =
      branch_in_rationals(formulation_->problem, *exact_, node.lp, lp.statuses, is_excluded,
                          rational_branching_work, stop_);
  statistics_ += {.pivots = rest.statistics.pivots, .work = rest.statistics.work};
  if (rest.best) keep_better(recovered.solution, checker_->check(*rest.best, statistics_));
  recovered.is_unresolved = !rest.is_complete || (rest.best && !is_excluded(rest.best->objective));
  return recovered;
}

std::optional<Branching> NodeRecovery::branch_on_vertex(const Domain& domain,
                                                        const ExactNode& node) const {
  const ColVector<Rational> exact = column_values(node.solution.values, node.lp.matrix.size());
  ColVector<double> values = nearest_doubles(exact);
  for (const Col col : formulation_->integer_cols) {
    // A fraction that is too small for a double of its size is given the least that shows.
    if (!is_integral(exact[col]) && is_small_integer(values[col]) &&
        std::abs(values[col]) < largest_branching_value)
      values[col] = std::nextafter(values[col], exact[col] > values[col] ? infinity : -infinity);
  }
  return branch_on_violation(domain, values, 0);
}

bool NodeRecovery::closes(const std::optional<Solution>& solution, double bound) const {
  return solution && bound > cutoff_->value_after(solution->objective);
}

std::optional<Branching> NodeRecovery::branch_on_violation(const Domain& domain,
                                                           const ColVector<double>& values,
                                                           double tolerance) const {
  if (auto branching = find_violated_structure(*formulation_, domain, values, tolerance)) {
    return branching;
  }
  std::vector<Branching> candidates;
  find_fractional(*formulation_, domain, values, tolerance, candidates);
  if (candidates.empty()) return std::nullopt;
  Random unused(0);
  return choose_by_simple_rule(BranchRule::most_fractional, candidates, {}, unused);
}

// Branches on a column whose fraction is too small to show in a double of its size.
std::optional<Branching> NodeRecovery::branch_on_remainder(const Domain& domain,
                                                           const ProvedLp& lp) const {
  for (const Col col : formulation_->integer_cols) {
    const double size = std::abs(lp.solution.values[col]);
    if (std::abs(lp.remainders[col]) <= refined_noise * size || size > largest_branching_value)
      continue;
    const double value = lp.solution.values[col] + std::copysign(0.5, lp.remainders[col]);
    if (domain.lower(col) < value && value < domain.upper(col))
      return Branching::on_integer(col, value);
  }
  return std::nullopt;
}

std::optional<Branching> NodeRecovery::branch_blindly(const Domain& domain) const {
  for (const Col col : formulation_->integer_cols) {
    if (domain.is_fixed(col)) continue;
    const double middle = (domain.lower(col) + domain.upper(col)) / 2;
    if (std::abs(middle) < largest_branching_value)
      return Branching::on_integer(col, std::floor(middle) + 0.5);
  }
  return std::nullopt;
}

}  // namespace lp_solve
