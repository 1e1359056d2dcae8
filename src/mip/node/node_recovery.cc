#include "mip/node/node_recovery.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/restricted_lp.h"
#include "mip/branching/simple_rules.h"
#include "mip/relaxation/node_lp.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

// Only a larger distance from an integer is branched on. A smaller one is the LP's round-off.
constexpr double min_real_deviation = 1e-12;
constexpr double objective_round_off = 5e-7;  // relative

// Says whether the solution is as good as the bound, up to round-off. With nothing to round, the
// solution is the LP's own point, so a clearly worse one means that presolve has erred.
bool differs_by_round_off(const std::optional<Solution>& solution, double bound) {
  return solution &&
         solution->objective <= bound + objective_round_off * std::max(1.0, std::abs(bound));
}

}  // namespace

RecoveryResult NodeRecovery::resolve_integral_point(const Domain& domain,
                                                    const ColVector<double>& values,
                                                    double objective) {
  std::optional<Solution> solution = check(values);
  RecoveryResult recovered;
  if (!closes(solution, objective)) {
    recovered.branching = branch_on_violation(domain, values, min_real_deviation);
    if (!recovered.branching) recovered = resolve_failed_lp(domain);
  }
  if (solution && (!recovered.solution || solution->objective < recovered.solution->objective)) {
    recovered.solution = std::move(solution);
  }
  return recovered;
}

RecoveryResult NodeRecovery::resolve_failed_lp(const Domain& domain) {
  const RestrictedLp lp =
      solve_restricted_lp(formulation_->problem, discrete_bounds(*formulation_, domain), stop_);
  statistics_ += lp.statistics;
  RecoveryResult recovered;
  if (lp.status == LpStatus::infeasible) return recovered;
  if (lp.status == LpStatus::optimal) {
    if (lp.objective > cutoff_->value()) return recovered;
    recovered.solution = check(lp.values);
    if (closes(recovered.solution, lp.objective)) return recovered;
    recovered.branching = branch_on_violation(domain, lp.values, 0);
    if (recovered.branching || differs_by_round_off(recovered.solution, lp.objective))
      return recovered;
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

std::optional<Branching> NodeRecovery::branch_blindly(const Domain& domain) const {
  for (const Col col : formulation_->integer_cols) {
    if (domain.is_fixed(col)) continue;
    const double middle = (domain.lower(col) + domain.upper(col)) / 2;
    if (std::abs(middle) < 0x1p50) return Branching::on_integer(col, std::floor(middle) + 0.5);
  }
  return std::nullopt;
}

}  // namespace lp_solve
