#include "mip/node/node_recovery.h"

#include <cmath>
#include <utility>
#include <vector>

#include "lp/proof/basis_system.h"
#include "mip/branching/simple_rules.h"

namespace lp_solve {
namespace {

// Only a larger distance from an integer is branched on. A smaller one is the LP's round-off.
constexpr double min_real_deviation = 1e-12;

constexpr double largest_branching_value = 0x1p51;  // it leaves a bit for the half

}  // namespace

RecoveryResult NodeRecovery::resolve_integral_point(Subproblem& subproblem) {
  std::optional<Solution> solution = check(subproblem.values());
  RecoveryResult recovered;
  if (!closes(solution, subproblem.bound())) {
    if (!closes(solution, subproblem.lp().objective())) {
      recovered.branching =
          branch_on_violation(subproblem.domain(), subproblem.values(), min_real_deviation);
    }
    if (!recovered.branching) recovered = resolve_failed_lp(subproblem);
  }
  if (solution && (!recovered.solution || solution->objective < recovered.solution->objective)) {
    recovered.solution = std::move(solution);
  }
  return recovered;
}

RecoveryResult NodeRecovery::resolve_failed_lp(Subproblem& subproblem) {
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
