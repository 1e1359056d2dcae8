#include "lp/precise/precise_simplex.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace lp_solve {
namespace {

constexpr int steps_before_blands_rule = 20;  // it is slow, but cannot cycle
constexpr int most_widenings = 20;
constexpr int most_steps_per_variable = 100;  // beyond that, noise is leading in circles

// However noisy a value is, it may pass its bound by no more than this.
double widest_miss_at(double bound) { return 1e-9 * std::max(1.0, std::abs(bound)); }

}  // namespace

std::int64_t tableau_size(const Problem& problem) {
  return std::int64_t{problem.row_count()} * (problem.row_count() + problem.col_count());
}

PreciseSimplex::PreciseSimplex(const Problem& problem, const Basis& start, StopCondition stop)
    : problem_(&problem), stop_(stop), tableau_(problem) {
  const auto add_var = [&](double cost, double lower, double upper) {
    costs_.push_back(cost);
    own_lower_.push_back(lower);
    own_upper_.push_back(upper);
  };
  for (const Col col : problem.cols()) {
    add_var(problem.cost[col], problem.col_lower[col], problem.col_upper[col]);
  }
  for (const Row row : problem.rows()) add_var(0, problem.row_lower[row], problem.row_upper[row]);
  lower_ = upper_ = values_ = PreciseVector(costs_.size());
  if (start.cols.size() == problem.col_count() && start.rows.size() == problem.row_count()) {
    take_basis(start);
  }
}

void PreciseSimplex::take_basis(const Basis& start) {
  VarVector<bool> wanted;
  const auto take = [&](BasisStatus status) {
    values_[Var{wanted.size()}] = status == BasisStatus::at_upper ? infinity : -infinity;
    wanted.push_back(status == BasisStatus::basic);
  };
  std::ranges::for_each(start.cols, take);
  std::ranges::for_each(start.rows, take);
  tableau_.set_basis(wanted);
}

void PreciseSimplex::renew_tableau() {
  const VarVector<bool> wanted = tableau_.basis();
  tableau_.set_basis(wanted);
  for (const Var var : tableau_.vars()) {
    if (wanted[var] && !tableau_.is_basic(var)) place_near(var, values_[var].rounded());
  }
}

void PreciseSimplex::set_bounds(Col col, double lower, double upper) {
  own_lower_[StandardForm::structural(col)] = lower;
  own_upper_[StandardForm::structural(col)] = upper;
}

// At the nearer finite bound, or at zero if there is none.
void PreciseSimplex::place_near(Var var, double value) {
  const double lower = own_lower_[var];
  const double upper = own_upper_[var];
  if (std::isinf(lower) || std::isinf(upper)) {
    values_[var] = std::isfinite(lower) ? lower : std::isfinite(upper) ? upper : 0;
  } else {
    values_[var] = value > lower / 2 + upper / 2 ? upper : lower;
  }
}

// Returns false if bounds cross.
bool PreciseSimplex::restore_bounds() {
  for (const Var var : tableau_.vars()) {
    lower_[var] = own_lower_[var];
    upper_[var] = own_upper_[var];
    if (lower_[var] > upper_[var] || lower_[var] == infinity || upper_[var] == -infinity)
      return false;
    place_near(var, values_[var].rounded());
  }
  widenings_ = 0;
  return true;
}

LpStatus PreciseSimplex::solve(std::int64_t work_limit) {
  if (!restore_bounds()) return LpStatus::infeasible;
  for (int steps = 0; steps <= most_steps_per_variable * costs_.size(); ++steps) {
    if (work() > work_limit || widenings_ > most_widenings) break;
    if (stop_.reached()) return LpStatus::stopped;
    if (const std::optional<LpStatus> status = iterate()) return *status;
  }
  return LpStatus::failed;
}

std::optional<LpStatus> PreciseSimplex::iterate() {
  if (tableau_.needs_refactorization()) renew_tableau();
  tableau_.complete(values_);
  VarVector<double> signs;
  const bool feasible = !find_violations(signs);
  const VarVector<double>& costs = feasible ? costs_ : signs;
  const PreciseVector reduced = tableau_.reduced(costs);
  if (const std::optional<Var> entering = choose_entering(costs, reduced)) {
    const double direction = reduced[*entering] < 0 ? 1 : -1;
    const Step step = ratio_test(*entering, tableau_.edge(*entering, direction));
    if (step.blocker == no_var) return feasible ? LpStatus::unbounded : LpStatus::failed;
    take_step(*entering, step);
    return std::nullopt;
  }
  if (!tableau_.is_consistent(values_)) return LpStatus::failed;
  if (feasible && (widenings_ > 0 || !is_optimum_blurred(reduced))) return LpStatus::optimal;
  if (!feasible && !may_noise_explain(signs, reduced)) return LpStatus::infeasible;
  widen_pressed_rows(signs, reduced);
  ++widenings_;
  return std::nullopt;
}

int PreciseSimplex::violation(Var var) const {
  return static_cast<int>(values_[var] > upper_[var]) -
         static_cast<int>(values_[var] < lower_[var]);
}

// The signs are the costs of the first phase. A bound that is missed only by noise gives way.
bool PreciseSimplex::find_violations(VarVector<double>& signs) {
  signs.assign(costs_.size(), 0);
  const RowVector<double> noise = tableau_.row_noise(values_);
  bool any = false;
  for (const Row position : tableau_.positions()) {
    const Var var = tableau_.basic(position);
    const int side = violation(var);
    if (side == 0) continue;
    const double bound = side > 0 ? own_upper_[var] : own_lower_[var];
    const double forgiven =
        std::min(tableau_.noise_in(tableau_.line(position), noise), widest_miss_at(bound));
    if ((values_[var] - bound).magnitude() <= forgiven) {
      (side > 0 ? upper_ : lower_)[var] = values_[var];
    } else {
      signs[var] = side;
      any = true;
    }
  }
  return any;
}

std::optional<Var> PreciseSimplex::choose_entering(const VarVector<double>& costs,
                                                   const PreciseVector& reduced) {
  std::vector<Var> candidates;
  for (const Var var : tableau_.vars()) {
    if (tableau_.is_basic(var) || reduced[var] == 0) continue;
    if (values_[var] != (reduced[var] < 0 ? upper_ : lower_)[var]) candidates.push_back(var);
  }
  if (degenerate_steps_ < steps_before_blands_rule) {
    std::stable_sort(candidates.begin(), candidates.end(),
                     [&](Var a, Var b) { return reduced[a].magnitude() > reduced[b].magnitude(); });
  }
  for (const Var candidate : candidates) {
    const PreciseVector edge = tableau_.edge(candidate, reduced[candidate] < 0 ? 1 : -1);
    double slope = reduced[candidate].magnitude();
    for (const Var var : tableau_.vars()) {
      slope -= data_uncertainty * std::abs(costs[var]) * edge[var].magnitude();
    }
    if (slope <= 0) continue;
    // A slope that noise in the rows could explain is worth a step, but proves no ray.
    if (slope > tableau_.noise_in(reduced, tableau_.row_noise(edge)) ||
        ratio_test(candidate, edge).blocker != no_var) {
      return candidate;
    }
  }
  return std::nullopt;
}

// Stops at the first bound that any variable meets, from either side.
PreciseSimplex::Step PreciseSimplex::ratio_test(Var entering, const PreciseVector& edge) {
  Step shortest;
  const auto consider = [&](Var var) {
    const int heading = edge[var] > 0 ? 1 : -1;
    const int side = violation(var);
    const DoubleDouble bound = (side != 0 ? side : heading) > 0 ? upper_[var] : lower_[var];
    if (side == heading || bound.magnitude() == infinity) return;
    const DoubleDouble length = (bound - values_[var]) / edge[var];
    if (length < shortest.length || (length == shortest.length && var < shortest.blocker)) {
      shortest = {var, length, bound};
    }
  };
  consider(entering);
  std::vector<Var> drifting;
  const RowVector<double> noise = tableau_.row_noise(edge);
  for (const Row position : tableau_.positions()) {
    const Var var = tableau_.basic(position);
    if (edge[var] == 0) continue;
    if (edge[var].magnitude() > tableau_.noise_in(tableau_.line(position), noise)) {
      consider(var);
    } else {
      drifting.push_back(var);
    }
  }
  // A rate that may be noise stops no ray, but neither may it carry a value far past its bound.
  if (shortest.blocker == no_var) return shortest;
  for (const Var var : drifting) {
    const double drift = shortest.length.rounded() * edge[var].magnitude();
    if (drift > widest_miss_at(values_[var].rounded()) / 2) consider(var);
  }
  return shortest;
}

void PreciseSimplex::take_step(Var entering, const Step& step) {
  ++pivots_;
  degenerate_steps_ = step.length == 0 ? degenerate_steps_ + 1 : 0;
  values_[step.blocker] = step.bound;
  for (const Row position : tableau_.positions()) {
    if (tableau_.basic(position) == step.blocker) tableau_.exchange(position, entering);
  }
}

// Where a bound has given way, the data are inexact. If the objective is sensitive to that, the
// side that they were rounded to must not decide it.
bool PreciseSimplex::is_optimum_blurred(const PreciseVector& reduced) {
  bool gave_way = false;
  double objective = 0;
  for (const Var var : tableau_.vars()) {
    gave_way |= lower_[var] != own_lower_[var] || upper_[var] != own_upper_[var];
    objective += costs_[var] * values_[var].rounded();
  }
  return gave_way &&
         tableau_.noise_in(reduced, tableau_.row_noise(values_)) > widest_miss_at(objective);
}

// Whether noise in the rows could have made the violations that the first phase has left.
bool PreciseSimplex::may_noise_explain(const VarVector<double>& signs,
                                       const PreciseVector& reduced) {
  const RowVector<double> noise = tableau_.row_noise(values_);
  double shortfall = 0;
  double explained = tableau_.noise_in(reduced, noise);
  for (const Var var : tableau_.vars()) {
    if (signs[var] == 0) continue;
    shortfall += (values_[var] - (signs[var] > 0 ? upper_ : lower_)[var]).magnitude();
  }
  for (const Row row : noise.indices()) {
    explained += std::abs(signs[tableau_.logical(row)]) * noise[row];
  }
  return shortfall <= explained;
}

void PreciseSimplex::widen_pressed_rows(const VarVector<double>& signs,
                                        const PreciseVector& reduced) {
  const RowVector<double> noise = tableau_.row_noise(values_);
  for (const Row row : noise.indices()) {
    const Var var = tableau_.logical(row);
    const double pressure = signs[var] - reduced[var].rounded();
    if (pressure > 0 && upper_[var] < infinity) upper_[var] = upper_[var] + noise[row];
    if (pressure < 0 && lower_[var] > -infinity) lower_[var] = lower_[var] - noise[row];
  }
}

BasisStatus PreciseSimplex::status(Var var, double reduced_cost) const {
  if (tableau_.is_basic(var)) return BasisStatus::basic;
  const double above_lower = values_[var].rounded() - own_lower_[var];
  const double below_upper = own_upper_[var] - values_[var].rounded();
  if (std::isinf(above_lower) && std::isinf(below_upper)) return BasisStatus::at_zero;
  const bool fixed = own_lower_[var] == own_upper_[var];
  const bool high = fixed ? reduced_cost < 0 : below_upper < above_lower;
  return high ? BasisStatus::at_upper : BasisStatus::at_lower;
}

ColVector<double> PreciseSimplex::structural_part(const PreciseVector& vector) const {
  ColVector<double> part;
  for (const Col col : problem_->cols()) {
    part.push_back(vector[StandardForm::structural(col)].rounded());
  }
  return part;
}

LpSolution PreciseSimplex::solution() {
  const PreciseVector reduced = tableau_.reduced(costs_);
  LpSolution result;
  result.values = structural_part(values_);
  result.reduced_costs = structural_part(reduced);
  for (const Col col : problem_->cols()) {
    result.basis.cols.push_back(status(StandardForm::structural(col), result.reduced_costs[col]));
  }
  for (const Row row : problem_->rows()) {
    const Var var = tableau_.logical(row);
    result.activities.push_back(values_[var].rounded());
    result.duals.push_back(reduced[var].rounded());
    result.basis.rows.push_back(status(var, result.duals[row]));
  }
  return result;
}

}  // namespace lp_solve
