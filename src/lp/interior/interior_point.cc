#include "lp/interior/interior_point.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <tuple>
#include <utility>

#include "lp/interior/vector_loops.h"

namespace lp_solve {
namespace {

constexpr double interior_accuracy = 1e-8;
constexpr int most_interior_iterations = 300;
// A run has stalled after so many iterations with little gain, or fewer if it is nearly done.
constexpr int early_patience = 10;
constexpr int final_patience = 3;
constexpr double nearly_done = 1e-6;

constexpr double primal_regularization = 1e-12;
constexpr double free_regularization = 1e-10;
constexpr double dual_regularization = 1e-9;
constexpr double boundary_share = 0.9995;  // of the way to the boundary that a step goes
constexpr double highest_target = 0.1;     // as a share of the mean product

// A corrector aims at steps this much longer, with products within a factor of the target.
constexpr double corrector_growth = 1.5;
constexpr double corrector_reach = 0.3;
constexpr double product_spread = 10;
constexpr double least_corrector_gain = 1.05;

constexpr int most_refinements = 3;
constexpr double far_below_harm = 0.01;  // after a step so accurate, the next is not checked

void copy_sides(const PrimalDual& from, PrimalDual& to, ThreadTeam& team) {
  assign_each(to.vars, team, [&](int var) { return from.vars[var]; });
  assign_each(to.rows, team, [&](int row) { return from.rows[row]; });
}

void clear_sides(PrimalDual& sides, ThreadTeam& team) {
  for (std::vector<double>* values : {&sides.vars, &sides.rows})
    assign_each(*values, team, [](int /*k*/) { return 0.0; });
}

double sum_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

// A corrector costs a solve, and saves a part of an iteration.
int correctors_for(const FactorCost& cost, const StandardForm& lp) {
  const double ratio = cost.factorization_work / (cost.solve_work + 10.0 * lp.var_count());
  return static_cast<int>(std::min(1 + 0.8 * std::sqrt(ratio), 6.0));
}

}  // namespace

InteriorPointMethod::InteriorPointMethod(const StandardForm& lp, FactorPlan plan, ThreadTeam& team)
    : lp_(lp),
      team_(team),
      system_(lp, std::move(plan), team),
      most_correctors_(correctors_for(system_.cost(), lp)),
      fixed_activities_(lp.row_count()),
      point_{PrimalDual(lp), {}, {}},
      step_(point_),
      correction_(point_),
      residuals_(lp),
      weights_(lp.var_count()) {
  list_bounds();
  for (std::vector<double>* values : {&point_.gaps, &point_.multipliers, &gap_residuals_,
                                      &inverse_gaps_, &inverse_multipliers_}) {
    values->resize(bound_count());
  }
  step_ = correction_ = point_;
}

void InteriorPointMethod::list_bounds() {
  for (const Var var : lp_.vars()) {
    first_bound_.push_back(bound_count());
    const double lower = lp_.lower[var];
    const double upper = lp_.upper[var];
    if (lower >= upper) {
      fixed_vars_.push_back(var);
      if (var >= lp_.structural_count) continue;
      for (const auto [row, value] : lp_.column(var)) fixed_activities_[row] += value * lower;
      continue;
    }
    for (const auto& [sign, bound] : {std::pair(1.0, lower), std::pair(-1.0, upper)}) {
      if (std::isinf(bound)) continue;
      var_of_bound_.push_back(var);
      signs_.push_back(sign);
      bounds_.push_back(bound);
    }
    if (first_bound_.back() == bound_count()) free_vars_.push_back(var);
  }
  first_bound_.push_back(bound_count());
}

template <class Job>
void InteriorPointMethod::for_bounds_by_var(Job job) {
  team_.for_ranges(lp_.var_count(), 1.5 * bound_count(), [&](int first, int end) {
    for (int bound = first_bound_[first]; bound < first_bound_[end]; ++bound)
      job(bound, var_of_bound_[bound]);
  });
  work_ += bound_count();
}

template <class Job>
void InteriorPointMethod::for_bounds(Job job) {
  team_.for_ranges(bound_count(), 2.0 * bound_count(), [&](int first, int end) {
#pragma omp simd
    for (int bound = first; bound < end; ++bound) job(bound);
  });
  work_ += 3 * bound_count() / 2;
}

bool InteriorPointMethod::iterate(const StopCondition& stop) {
  if (!(iterations_ < 0 ? start(stop) : factorize(stop))) return false;
  if (++iterations_ > 0) take_step(stop);
  if (stop.reached()) return false;
  measure();
  return true;
}

bool InteriorPointMethod::is_finished() const {
  return error_ <= interior_accuracy || std::isnan(error_) ||
         iterations_ >= most_interior_iterations ||
         iterations_ - last_gain_ >= (error_ < nearly_done ? final_patience : early_patience);
}

// Takes the least changes that meet the equations, and then shifts all gaps and multipliers until
// they are well inside.
bool InteriorPointMethod::start(const StopCondition& stop) {
  std::vector<double>& x = point_.xy.vars;
  std::ranges::fill(weights_, 1);
  if (!system_.factorize(weights_, 1e-8, stop)) return false;
  for (const Var var : lp_.vars()) x[var] = std::max(lp_.lower[var], std::min(0.0, lp_.upper[var]));
  for (const Var var : fixed_vars_) x[var] = lp_.lower[var];
  measure();

  PrimalDual& projection = step_.xy;
  projection.rows = residuals_.rows;
  system_.solve(projection);
  add_multiple(1, projection.vars, x, team_);
  // What the least-squares duals leave of the costs is minus the step.
  PrimalDual& fit = correction_.xy;
  fit.vars = residuals_.vars;
  system_.solve(fit);
  point_.xy.rows = fit.rows;

  std::vector<double>& gaps = point_.gaps;
  std::vector<double>& multipliers = point_.multipliers;
  Norms shift;
  for (int bound = 0; bound < bound_count(); ++bound) {
    const int var = var_of_bound_[bound];
    gaps[bound] = signs_[bound] * (x[var] - bounds_[bound]);
    multipliers[bound] =
        -signs_[bound] * fit.vars[var] / (first_bound_[var + 1] - first_bound_[var]);
    shift = {std::max(shift.primal, -gaps[bound]), std::max(shift.dual, -multipliers[bound])};
  }
  const auto shift_by = [&](double primal, double dual) {
    for (double& gap : gaps) gap += primal;
    for (double& multiplier : multipliers) multiplier += dual;
  };
  shift_by(0.01 + 1.5 * shift.primal, 0.01 + 1.5 * shift.dual);
  const double products = std::inner_product(gaps.begin(), gaps.end(), multipliers.begin(), 0.0);
  if (bound_count() > 0) {
    shift_by(products / (2 * sum_of(multipliers)), products / (2 * sum_of(gaps)));
  }
  scales_ = {1 + largest_magnitude(x, team_), 1};
  for (const double cost : lp_.cost) scales_.dual = std::max(scales_.dual, 1 + std::abs(cost));
  return true;
}

// Returns the largest entries that are left.
InteriorPointMethod::Norms InteriorPointMethod::subtract_left_sides(const Iterate& iterate,
                                                                    PrimalDual& sides) {
  system_.subtract_products(iterate.xy, sides);
  for_bounds_by_var(
      [&](int bound, int var) { sides.vars[var] -= signs_[bound] * iterate.multipliers[bound]; });
  for (const Var var : fixed_vars_) sides.vars[var] = 0;
  return {largest_magnitude(sides.rows, team_), largest_magnitude(sides.vars, team_)};
}

void InteriorPointMethod::measure() {
  const std::vector<double>& x = point_.xy.vars;
  assign_each(residuals_.vars, team_, [&](int var) { return lp_.cost[Var{var}]; });
  assign_each(residuals_.rows, team_, [&](int row) { return -fixed_activities_[row]; });
  infeasibility_ = subtract_left_sides(point_, residuals_);
  for_bounds([&](int bound) {
    gap_residuals_[bound] =
        signs_[bound] * (x[var_of_bound_[bound]] - bounds_[bound]) - point_.gaps[bound];
  });
  // A huge bound leaves its own round-off in the residual.
  const double gap_infeasibility = largest_of(bound_count(), team_, [&](int bound) {
    return std::abs(gap_residuals_[bound]) - 1e-14 * point_.gaps[bound];
  });
  mean_product_ = mean_product_after({});
  const double objective = team_.fold_ranges(
      lp_.var_count(), lp_.var_count(), 0.0,
      [&](int first, int end) {
        return std::inner_product(&x[first], x.data() + end, lp_.cost.data() + first, 0.0);
      },
      std::plus());
  work_ += 3 * lp_.var_count();

  const double primal = std::max(infeasibility_.primal, gap_infeasibility) / scales_.primal;
  const double dual = infeasibility_.dual / scales_.dual;
  const double gap = mean_product_ * bound_count();
  error_ = std::max({primal, dual, gap / (1 + std::abs(objective))});
  if (!std::isfinite(gap + objective)) error_ = std::nan("");
  // Far from the optimum the relative gap says little, since the objective falls with the gap.
  const auto note_gain = [&](double size, double relative_size, double& least) {
    if (relative_size <= interior_accuracy || size >= 0.8 * least) return;
    least = size;
    last_gain_ = iterations_;
  };
  if (iterations_ < 0) return;
  note_gain(primal, primal, least_infeasibility_.primal);
  note_gain(dual, dual, least_infeasibility_.dual);
  note_gain(gap, gap / (1 + std::abs(objective)), least_gap_);
}

bool InteriorPointMethod::factorize(const StopCondition& stop) {
  for_bounds([&](int bound) {
    inverse_gaps_[bound] = 1 / point_.gaps[bound];
    inverse_multipliers_[bound] = 1 / point_.multipliers[bound];
  });
  assign_each(weights_, team_, [](int /*var*/) { return primal_regularization; });
  for_bounds_by_var([&](int bound, int var) {
    weights_[var] += point_.multipliers[bound] * inverse_gaps_[bound];
  });
  // A free variable is weighted as if it lay centred between two far bounds.
  for (const Var var : free_vars_) {
    const double room = std::max(std::abs(point_.xy.vars[var]), scales_.primal);
    weights_[var] += free_regularization + mean_product_ / (100 * room * room);
  }
  return system_.factorize(weights_, dual_regularization, stop);
}

void InteriorPointMethod::take_step(const StopCondition& stop) {
  const std::vector<double>& gaps = point_.gaps;
  const std::vector<double>& multipliers = point_.multipliers;
  // The predictor aims at no residuals and no products.
  copy_sides(residuals_, step_.xy, team_);
  solve_for(step_,
            [&](int bound) { return -multipliers[bound] * (gaps[bound] + gap_residuals_[bound]); });
  for_bounds([&](int bound) { step_.gaps[bound] += gap_residuals_[bound]; });
  StepLengths lengths = longest_lengths(step_, std::array{0.0})[0];

  // The further that gets, the lower the target. The corrector also allows for its curvature.
  const double fall = bound_count() > 0 ? mean_product_after(lengths) / mean_product_ : 0;
  const double target = std::min(fall * fall * fall, highest_target) * mean_product_;
  solve_for_correction(
      [&](int bound) { return target - step_.gaps[bound] * step_.multipliers[bound]; });
  lengths = add_best_share_of_correction(lengths.primal * lengths.dual, {});
  if (!stop.reached()) lengths = correct_centrality(lengths, target, stop);
  if (!stop.reached()) lengths = refine(lengths);
  add_multiples(lengths, step_, point_);
}

// The step must hold the two sides. `change(bound)` is what it is to add to a product.
template <class Change>
void InteriorPointMethod::solve_for(Iterate& step, Change change) {
  std::vector<double>& x = step.xy.vars;
  for_bounds_by_var([&](int bound, int var) {
    const double multiplier = step.multipliers[bound] = change(bound) * inverse_gaps_[bound];
    x[var] -= signs_[bound] * multiplier;
  });
  work_ += bound_count();
  system_.solve(step.xy);
  for_bounds([&](int bound) {
    const double gap = step.gaps[bound] = signs_[bound] * x[var_of_bound_[bound]];
    step.multipliers[bound] -= point_.multipliers[bound] * gap * inverse_gaps_[bound];
  });
}

template <class Change>
void InteriorPointMethod::solve_for_correction(Change change) {
  clear_sides(correction_.xy, team_);
  solve_for(correction_, change);
}

// Aims the outlying products of a longer step back toward the target, for as long as that helps.
InteriorPointMethod::StepLengths InteriorPointMethod::correct_centrality(
    StepLengths lengths, double target, const StopCondition& stop) {
  const double low = target / product_spread;
  const double high = target * product_spread;
  for (int round = 0; round < most_correctors_ && std::min(lengths.primal, lengths.dual) < 0.9;
       ++round) {
    const double primal = std::min(corrector_growth * lengths.primal + corrector_reach, 1.0);
    const double dual = std::min(corrector_growth * lengths.dual + corrector_reach, 1.0);
    solve_for_correction([&](int bound) {
      const double product = (point_.gaps[bound] + primal * step_.gaps[bound]) *
                             (point_.multipliers[bound] + dual * step_.multipliers[bound]);
      return std::max(std::min(std::max(product, low), high) - product, -high);
    });
    const double before = lengths.primal * lengths.dual;
    lengths = add_best_share_of_correction(before, lengths);
    if (lengths.primal * lengths.dual < least_corrector_gain * before || stop.reached()) break;
  }
  return lengths;
}

// Tries shares from 1 down to `least_share`, on each side apart (Colombo and Gondzio 2008). A side
// that none takes beyond `lengths` gets nothing. Returns the new lengths.
InteriorPointMethod::StepLengths InteriorPointMethod::add_best_share_of_correction(
    double least_share, StepLengths lengths) {
  std::array<double, 4> shares{};
  for (std::size_t k = 0; k < shares.size(); ++k)
    shares[k] = 1 - (1 - least_share) * static_cast<double>(k) / shares.size();
  StepLengths best_shares;
  for (std::size_t k = 0; const StepLengths tried : longest_lengths(correction_, shares)) {
    if (tried.primal > lengths.primal)
      std::tie(lengths.primal, best_shares.primal) = std::pair(tried.primal, shares[k]);
    if (tried.dual > lengths.dual)
      std::tie(lengths.dual, best_shares.dual) = std::pair(tried.dual, shares[k]);
    ++k;
  }
  add_multiples(best_shares, correction_, step_);
  return lengths;
}

// Solves again for what the step misses of the equations, if that would hold up the iterations.
InteriorPointMethod::StepLengths InteriorPointMethod::refine(StepLengths lengths) {
  if (iterations_ < next_accuracy_check_) return lengths;
  const double harmless = 1e-3 * std::min(error_, 1e-4);
  double last_excess = infinity;
  for (int round = 0; round < most_refinements; ++round) {
    copy_sides(residuals_, correction_.xy, team_);
    const Norms missed = subtract_left_sides(step_, correction_.xy);
    const double excess =
        std::max(missed.primal / (0.1 * infeasibility_.primal + harmless * scales_.primal),
                 missed.dual / (0.1 * infeasibility_.dual + harmless * scales_.dual));
    if (round == 0 && excess < far_below_harm) next_accuracy_check_ = iterations_ + 2;
    if (excess <= 1 || excess > std::exchange(last_excess, excess) / 2) break;
    solve_for(correction_, [](int /*bound*/) { return 0.0; });
    lengths = add_best_share_of_correction(1, {});
  }
  return lengths;
}

void InteriorPointMethod::add_multiples(StepLengths factors, const Iterate& from, Iterate& to) {
  add_multiple(factors.primal, from.xy.vars, to.xy.vars, team_);
  add_multiple(factors.primal, from.gaps, to.gaps, team_);
  add_multiple(factors.dual, from.xy.rows, to.xy.rows, team_);
  add_multiple(factors.dual, from.multipliers, to.multipliers, team_);
  work_ += lp_.var_count() / 2 + bound_count();
}

// Returns for each share the lengths, up to 1, at which the step plus that share of a correction
// stops a little short of the boundary.
template <std::size_t Count>
std::array<InteriorPointMethod::StepLengths, Count> InteriorPointMethod::longest_lengths(
    const Iterate& correction, std::array<double, Count> shares) {
  // The relative change of a gap and of its multiplier, side by side.
  using Rates [[gnu::vector_size(16)]] = double;
  struct Lowest {
    Rates rates;
  };
  using LowestByShare = std::array<Lowest, Count>;
  const auto lower = [](Lowest& lowest, Rates rates) {
    lowest.rates = lowest.rates < rates ? lowest.rates : rates;
  };
  LowestByShare full_steps;
  full_steps.fill({Rates{-boundary_share, -boundary_share}});
  const auto lowest_in = [&, shares](int first, int end) {
    LowestByShare lowest = full_steps;
    for (int bound = first; bound < end; ++bound) {
      const Rates inverses{inverse_gaps_[bound], inverse_multipliers_[bound]};
      const Rates own = Rates{step_.gaps[bound], step_.multipliers[bound]} * inverses;
      const Rates added = Rates{correction.gaps[bound], correction.multipliers[bound]} * inverses;
#pragma GCC unroll 4
      for (std::size_t k = 0; k < Count; ++k) lower(lowest[k], own + shares[k] * added);
    }
    return lowest;
  };
  const LowestByShare lowest =
      team_.fold_ranges(bound_count(), 2.0 * bound_count(), full_steps, lowest_in,
                        [&](LowestByShare sofar, const LowestByShare& part) {
                          for (std::size_t k = 0; k < Count; ++k) lower(sofar[k], part[k].rates);
                          return sofar;
                        });
  work_ += (Count > 1 ? 2 : 1) * bound_count();
  std::array<StepLengths, Count> lengths;
  for (std::size_t k = 0; k < Count; ++k)
    lengths[k] = {-boundary_share / lowest[k].rates[0], -boundary_share / lowest[k].rates[1]};
  return lengths;
}

double InteriorPointMethod::mean_product_after(StepLengths lengths) {
  const auto sum_products = [&](int first, int end) {
    double sum = 0;
    for (int bound = first; bound < end; ++bound) {
      sum += (point_.gaps[bound] + lengths.primal * step_.gaps[bound]) *
             (point_.multipliers[bound] + lengths.dual * step_.multipliers[bound]);
    }
    return sum;
  };
  work_ += bound_count();
  return team_.fold_ranges(bound_count(), bound_count(), 0.0, sum_products, std::plus()) /
         std::max(bound_count(), 1);
}

ApproximateSolution InteriorPointMethod::solution() const {
  ApproximateSolution result;
  RowVector<double> duals;
  for (const double dual : point_.xy.rows) duals.push_back(dual);
  result.values.resize(lp_.var_count());
  result.reduced_costs.resize(lp_.var_count());
  const auto settle = [&](Var var) {
    double value = std::max(lp_.lower[var], std::min(point_.xy.vars[var], lp_.upper[var]));
    bool is_on_bound = lp_.lower[var] >= lp_.upper[var];
    double reduced_cost = lp_.cost[var] - lp_.column(var).dot(duals);
    for (int bound = first_bound_[var]; bound < first_bound_[var + 1]; ++bound) {
      if (point_.gaps[bound] >= signs_[bound] * reduced_cost) continue;
      value = bounds_[bound];
      is_on_bound = true;
    }
    result.values[var] = value;
    result.reduced_costs[var] = is_on_bound ? reduced_cost : 0;
  };
  team_.for_ranges(lp_.var_count(), static_cast<double>(lp_.work_per_pass()),
                   [&](int first, int end) {
                     for (const Var var : IndexRange<Var>(first, end)) settle(var);
                   });
  for (const Row row : lp_.rows()) result.values[lp_.logical(row)] = 0;
  for (const Var var : lp_.structurals()) {
    if (result.values[var] == 0) continue;
    for (const auto [row, value] : lp_.column(var))
      result.values[lp_.logical(row)] += value * result.values[var];
  }
  return result;
}

}  // namespace lp_solve
