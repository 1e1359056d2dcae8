#include "lp/proof/refined_vertex.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/tolerances.h"

namespace lp_solve {
namespace {

constexpr int noise_sample_count = 2;

std::vector<Var> basic_variables(const VarVector<BasisStatus>& statuses) {
  std::vector<Var> basics;
  for (const Var var : statuses.indices()) {
    if (statuses[var] == BasisStatus::basic) basics.push_back(var);
  }
  return basics;
}

}  // namespace

VarVector<BasisStatus> complete_statuses(const UnscaledLp& lp, const Basis& basis) {
  VarVector<BasisStatus> statuses(lp.var_count(), BasisStatus::at_lower);
  std::ranges::copy(basis.cols, statuses.begin());
  std::ranges::copy(basis.rows, statuses.begin() + lp.problem().col_count());
  auto surplus = std::ranges::count(statuses, BasisStatus::basic) - lp.row_count();
  for (const Var var : lp.vars()) {
    const bool is_basic = statuses[var] == BasisStatus::basic;
    if (is_basic && surplus <= 0) continue;
    const bool enters = surplus < 0 && !lp.is_structural(var);
    statuses[var] = enters ? BasisStatus::basic : lp.resting_status(var, statuses[var]);
    surplus += static_cast<int>(enters) - static_cast<int>(is_basic);
  }
  return statuses;
}

RefinedVertex::RefinedVertex(const UnscaledLp& lp, VarVector<BasisStatus> statuses,
                             const ScaleFactors& factors, const StopCondition& stop)
    : lp_(lp),
      statuses_(std::move(statuses)),
      basics_(basic_variables(statuses_)),
      positions_(lp.var_count()),
      system_(lp, basics_, factors, stop) {
  for (int position = 0; const Var var : basics_) positions_[var] = position++;
}

// Solves for the basic variables, with each nonbasic one at `place(var)`.
template <class Place>
std::optional<RefinedVertex::NoisySolution> RefinedVertex::solve_primal(Place place,
                                                                        std::vector<double> guess) {
  std::vector<Residual> sums(lp_.row_count());
  for (const Var var : lp_.vars()) {
    const double at = statuses_[var] == BasisStatus::basic ? 0 : place(var);
    if (at == 0) continue;
    const Enclosure negated(-at);
    for (const auto [row, entry] : lp_.column(var)) sums[row].add(Enclosure(entry) * negated);
    work_ += 20 * lp_.column(var).size();
  }
  std::optional<RefinedSolution> solved =
      system_.solve(System::primal, std::move(sums), std::move(guess));
  if (!solved) return std::nullopt;
  return NoisySolution{std::move(*solved)};
}

// Solves for the duals that leave no reduced cost to a basic variable.
template <class Cost>
std::optional<RefinedVertex::NoisySolution> RefinedVertex::solve_dual(Cost cost,
                                                                      std::vector<double> guess) {
  std::vector<Residual> costs(lp_.row_count());
  for (const Var var : basics_) costs[positions_[var]].add(cost(var));
  std::optional<RefinedSolution> solved =
      system_.solve(System::dual, std::move(costs), std::move(guess));
  if (!solved) return std::nullopt;
  return NoisySolution{std::move(*solved)};
}

bool RefinedVertex::refine_values(const LpSolution& guess) {
  std::vector<double> start;
  if (guess.values.size() + guess.activities.size() == lp_.var_count()) {
    for (const Var var : basics_) {
      start.push_back(lp_.is_structural(var) ? guess.values[UnscaledLp::col_of(var)]
                                             : guess.activities[lp_.row_of(var)]);
    }
  }
  auto solved =
      solve_primal([&](Var var) { return lp_.place(var, statuses_[var]); }, std::move(start));
  if (solved) values_ = std::move(*solved);
  return solved.has_value();
}

bool RefinedVertex::refine_duals(const LpSolution& guess) {
  auto solved = solve_dual([&](Var var) { return Enclosure(lp_.cost(var)); },
                           {guess.duals.begin(), guess.duals.end()});
  if (!solved) return false;
  duals_ = std::move(*solved);
  reduced_costs_.resize(lp_.var_count());
  for (const Var var : lp_.vars()) {
    if (statuses_[var] != BasisStatus::basic) reduced_costs_[var] = sure_reduced_cost(var);
  }
  return true;
}

const std::vector<std::vector<double>>& RefinedVertex::samples_of(System system,
                                                                  NoisySolution& solution) {
  while (std::ssize(solution.samples) < noise_sample_count) {
    solution.samples.push_back(system_.sample_noise(system, solution, solution.samples.size()));
  }
  return solution.samples;
}

Enclosure RefinedVertex::value(Var var) const {
  if (statuses_[var] == BasisStatus::basic) return values_.unknowns[positions_[var]];
  return Enclosure(lp_.place(var, statuses_[var]));
}

// Returns the step from a basic variable to a bound on this side, or zero if the variable is beyond
// the bound only by noise.
double RefinedVertex::step_to(double bound, Side side, int position, NoisySolution& primal) {
  if (std::isinf(bound)) return bound;
  const Enclosure step = Enclosure(bound) - primal.unknowns[position];
  const double excess = -sign_of(side) * step.nearest();
  if (excess <= 0) return step.nearest();
  const double own_noise = step.radius() + refined_noise * std::abs(bound);
  if (excess <= own_noise) return 0;
  for (const std::vector<double>& sample : samples_of(System::primal, primal)) {
    if (excess <= own_noise + std::abs(sample[position])) return 0;
  }
  return step.nearest();
}

Bounds RefinedVertex::steps_to_bounds(Var var) {
  const Bounds bounds = lp_.bounds(var);
  if (statuses_[var] != BasisStatus::basic) return bounds + -lp_.place(var, statuses_[var]);
  return Bounds::between(step_to(bounds.lower, Side::lower, positions_[var], values_),
                         step_to(bounds.upper, Side::upper, positions_[var], values_));
}

bool RefinedVertex::is_primal_feasible() {
  work_ += 30 * std::ssize(basics_);
  return std::ranges::all_of(basics_,
                             [&](Var var) { return steps_to_bounds(var).nearest_to(0) == 0; });
}

Residual RefinedVertex::price(Var var, double cost, const NoisySolution& dual) {
  Residual reduced;
  reduced.add(Enclosure(cost));
  for (const auto [row, entry] : lp_.column(var)) {
    if (dual.unknowns[row].nearest() != 0) reduced.add(Enclosure(-entry) * dual.unknowns[row]);
  }
  work_ += 15 * lp_.column(var).size();
  return reduced;
}

bool RefinedVertex::is_noise(Var var, const Residual& reduced_cost, NoisySolution& dual) {
  const double excess = std::abs(reduced_cost.value.nearest()) - reduced_cost.noise();
  return excess <= 0 ||
         std::ranges::any_of(samples_of(System::dual, dual), [&](const auto& sample) {
           return excess <= std::abs(lp_.column(var).dot(sample));
         });
}

// Sums in doubles first, which settles the sign of all but the smallest reduced costs.
double RefinedVertex::sure_reduced_cost(Var var) {
  const SparseLine<Row> column = lp_.column(var);
  double rough = lp_.cost(var);
  double magnitude = std::abs(rough);
  for (const auto [row, entry] : column) {
    const double term = entry * duals_.unknowns[row].nearest();
    rough -= term;
    magnitude += std::abs(term);
  }
  work_ += 5 + 2 * column.size();
  if (std::abs(rough) >= sum_error(column.size()) * magnitude && !invites_move(var, rough))
    return rough;

  const Residual precise = price(var, lp_.cost(var), duals_);
  const double reduced_cost = precise.value.nearest();
  if (std::abs(reduced_cost) <= refined_noise * precise.magnitude) return 0;
  return invites_move(var, reduced_cost) && is_noise(var, precise, duals_) ? 0 : reduced_cost;
}

bool RefinedVertex::invites_move(Var var, double reduced_cost) const {
  if (reduced_cost == 0 ||
      statuses_[var] == (reduced_cost > 0 ? BasisStatus::at_lower : BasisStatus::at_upper)) {
    return false;
  }
  return !lp_.bounds(var).is_point();
}

bool RefinedVertex::is_attractive(Var var) const { return invites_move(var, reduced_costs_[var]); }

double RefinedVertex::possible_gain() const {
  double gain = 0;
  for (const Var var : lp_.vars()) {
    if (is_attractive(var)) gain += std::abs(reduced_costs_[var]) * lp_.bounds(var).width();
  }
  return gain * (1 + sum_error(lp_.var_count()));
}

bool RefinedVertex::proves_infeasible(const VarVector<double>& weights) {
  auto dual = solve_dual([&](Var var) { return Enclosure::exactly(weights[var]); }, {});
  if (!dual) return false;

  // At every point that meets the rows, the variables times their rates add up to zero.
  Residual least;
  double unseen = 0;
  for (const Var var : lp_.vars()) {
    Residual rate;
    if (statuses_[var] == BasisStatus::basic) {
      rate.add(Enclosure::exactly(-weights[var]));
      unseen += dual->residuals[positions_[var]].noise() * std::abs(value(var).nearest());
    } else {
      rate = price(var, 0, *dual);
      unseen += refined_noise * rate.magnitude * std::abs(value(var).nearest());
    }
    if (rate.value.nearest() == 0) continue;
    const double bound = lp_.bounds(var)[Side::lower * rate.value.nearest()];
    if (std::isinf(bound) && (statuses_[var] == BasisStatus::basic || !is_noise(var, rate, *dual)))
      return false;
    least.add(rate.value * (std::isinf(bound) ? value(var) : Enclosure(bound)));
  }
  return least.value.nearest() > least.noise() + unseen;
}

std::optional<ColVector<double>> RefinedVertex::proved_ray(const VarVector<double>& moves) {
  auto rates = solve_primal([&](Var var) { return moves[var]; }, {});
  if (!rates) return std::nullopt;

  ColVector<double> ray(lp_.problem().col_count());
  Residual slope;
  for (const Var var : lp_.vars()) {
    const bool is_basic = statuses_[var] == BasisStatus::basic;
    Enclosure rate = is_basic ? rates->unknowns[positions_[var]] : Enclosure(moves[var]);
    if (rate.nearest() == 0) continue;
    slope.add(Enclosure(lp_.cost(var)) * rate);
    if (const Side side = Side::upper * rate.nearest(); lp_.bounds(var).has(side)) {
      if (!is_basic || step_to(0, side, positions_[var], *rates) != 0) return std::nullopt;
      rate = {};
    }
    if (lp_.is_structural(var)) ray[UnscaledLp::col_of(var)] = rate.nearest();
  }
  double unseen = 0;
  for (const Row row : lp_.problem().rows()) {
    unseen += std::abs(duals_.unknowns[row].nearest()) * rates->residuals[row].noise();
  }
  if (!(slope.value.nearest() < -slope.noise() - unseen)) return std::nullopt;
  return ray;
}

ProvedLp RefinedVertex::as_optimum(bool with_all_digits) {
  ProvedLp optimum(LpStatus::optimal, lp_);
  double shift = 0;
  Residual objective;
  objective.add(Enclosure(lp_.problem().cost_offset));
  for (const Var var : lp_.vars()) {
    Enclosure at = value(var);
    double reduced_cost = reduced_costs_.empty() ? 0 : reduced_costs_[var];
    if (with_all_digits && reduced_cost != 0)
      reduced_cost = price(var, lp_.cost(var), duals_).value.nearest();
    if (lp_.cost(var) != 0 && at.nearest() != 0) objective.add(Enclosure(lp_.cost(var)) * at);

    // A basic variable that is at a bound, up to the noise, is put exactly there.
    if (statuses_[var] == BasisStatus::basic) {
      const Bounds steps = steps_to_bounds(var);
      for (const Side side : both_sides) {
        if (steps[side] != 0) continue;
        const Enclosure bound(lp_.bounds(var)[side]);
        shift += lp_.cost(var) * (bound - at).nearest();
        at = bound;
      }
    }
    optimum.set_variable(lp_, var, statuses_[var], at, reduced_cost);
  }

  double unseen = refined_noise * objective.magnitude;
  const double shifted = (objective.value + Enclosure::exactly(shift)).nearest();
  optimum.objective = std::abs(shifted) <= unseen ? 0 : shifted;
  if (reduced_costs_.empty()) return optimum;
  for (const Row row : lp_.problem().rows()) {
    unseen +=
        refined_noise * std::abs(duals_.unknowns[row].nearest()) * values_.residuals[row].magnitude;
  }
  optimum.bound = std::min(optimum.objective,
                           objective.value.midpoint().widened(unseen + possible_gain()).lower());
  return optimum;
}

}  // namespace lp_solve
