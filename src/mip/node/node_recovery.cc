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

// Smaller deviations are the LP's round-off, and branching on them would lead nowhere.
constexpr double least_real_deviation = 1e-12;
constexpr double objective_round_off = 5e-7;  // relative

// With nothing to round, a solution is the LP's own. If it is clearly worse, presolve has erred.
bool differs_by_round_off(const std::optional<Solution>& solution, double bound) {
  return solution &&
         solution->objective <= bound + objective_round_off * std::max(1.0, std::abs(bound));
}

}  // namespace

Ruling Referee::settle_point(const Domain& domain, const ColVector<double>& values,
                             double objective) {
  std::optional<Solution> solution = check(values);
  Ruling ruling;
  if (!closes(solution, objective)) {
    ruling.branching = branch_on_violation(domain, values, least_real_deviation);
    if (!ruling.branching) ruling = settle_failure(domain);
  }
  if (solution && (!ruling.solution || solution->objective < ruling.solution->objective)) {
    ruling.solution = std::move(solution);
  }
  return ruling;
}

Ruling Referee::settle_failure(const Domain& domain) {
  const RestrictedLp lp =
      solve_restricted_lp(formulation_->problem, discrete_box(*formulation_, domain), stop_);
  statistics_ += lp.statistics;
  Ruling ruling;
  if (lp.status == LpStatus::infeasible) return ruling;
  if (lp.status == LpStatus::optimal) {
    if (lp.objective > goal_->cutoff()) return ruling;
    ruling.solution = check(lp.values);
    if (closes(ruling.solution, lp.objective)) return ruling;
    ruling.branching = branch_on_violation(domain, lp.values, 0);
    if (ruling.branching || differs_by_round_off(ruling.solution, lp.objective)) return ruling;
  }
  if (lp.status != LpStatus::stopped) ruling.branching = branch_blindly(domain);
  ruling.is_unsettled = true;
  return ruling;
}

bool Referee::closes(const std::optional<Solution>& solution, double bound) const {
  return solution && bound > goal_->cutoff_after(solution->objective);
}

std::optional<Branching> Referee::branch_on_violation(const Domain& domain,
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

std::optional<Branching> Referee::branch_blindly(const Domain& domain) const {
  for (const Col col : formulation_->integer_cols) {
    if (domain.is_fixed(col)) continue;
    const double middle = (domain.lower(col) + domain.upper(col)) / 2;
    if (std::abs(middle) < 0x1p50) return Branching::on_integer(col, std::floor(middle) + 0.5);
  }
  return std::nullopt;
}

}  // namespace lp_solve
