#include "mip/heuristics/feasibility_pump.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <utility>
#include <vector>

#include "mip/heuristics/rounding.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr int max_pump_rounds = 100;
constexpr double objective_fading = 0.8;
constexpr int mean_flips = 20;

// Returns costs that measure the distance to the target, mixed with the objective. The distance to
// a target strictly between its bounds is not linear, so a half-weight pull towards it stands in.
ColVector<double> pump_costs(const Subproblem& subproblem, const ColVector<double>& point,
                             const ColVector<double>& target, double objective_weight) {
  const Formulation& formulation = subproblem.formulation();
  ColVector<double> costs = formulation.problem.cost;
  double squared_norm = 1e-12;
  for (const double cost : costs) squared_norm += cost * cost;
  const double scale =
      std::sqrt(static_cast<double>(formulation.integer_cols.size()) / squared_norm);
  for (double& cost : costs) cost *= objective_weight * scale;

  for (const Col col : formulation.integer_cols) {
    double pull = 0;
    if (target[col] <= subproblem.domain().lower(col)) {
      pull = 1;
    } else if (target[col] >= subproblem.domain().upper(col)) {
      pull = -1;
    } else if (std::abs(point[col] - target[col]) > integrality_margin) {
      pull = point[col] > target[col] ? 0.5 : -0.5;
    }
    costs[col] += (1 - objective_weight) * pull;
  }
  return costs;
}

std::uint64_t hash_of_integers(const Formulation& formulation, const ColVector<double>& target) {
  std::uint64_t hash = 0;
  for (const Col col : formulation.integer_cols) {
    hash = scramble(hash + std::bit_cast<std::uint64_t>(target[col] + 0.0) + 1);
  }
  return hash;
}

double fractionality_of(const Formulation& formulation, const ColVector<double>& point) {
  double sum = 0;
  for (const Col col : formulation.integer_cols) {
    const double distance = distance_to_integer(point[col]);
    sum += distance > integrality_margin ? distance : 0;
  }
  return sum;
}

// Breaks a cycle by moving some of the targets that are furthest from the point. With `is_gentle`,
// those that the point has reached stay.
void flip_targets(const Subproblem& subproblem, const ColVector<double>& point,
                  ColVector<double>& target, bool is_gentle, Random& random) {
  std::vector<std::pair<double, Col>> ranked;
  for (const Col col : subproblem.formulation().integer_cols) {
    const double distance = std::abs(point[col] - target[col]);
    if (subproblem.domain().is_fixed(col) || (is_gentle && distance <= integrality_margin))
      continue;
    ranked.emplace_back(distance + random.real(0, 0.1), col);
  }
  const auto flips =
      std::min<std::ptrdiff_t>(random.integer(mean_flips / 2, 3 * mean_flips / 2),
                               is_gentle ? std::ssize(ranked) : (std::ssize(ranked) + 3) / 4);
  std::ranges::partial_sort(ranked, ranked.begin() + flips, std::greater());
  for (const auto& [distance, col] : std::span(ranked).first(flips)) {
    const bool goes_up = point[col] > target[col] || target[col] == subproblem.domain().lower(col);
    target[col] += goes_up ? 1 : -1;
  }
}

}  // namespace

PumpResult pump(Subproblem& subproblem, Random& random, std::int64_t work_limit) {
  const int level = subproblem.level();
  const std::int64_t work_end = subproblem.work() + work_limit;
  Simplex lp = subproblem.lp();
  lp.stop_after(lp.work() + work_limit);
  ColVector<double> point = subproblem.values();
  std::vector<std::uint64_t> visited;
  // With continuous columns, the next projection shows whether the target has a completion.
  const bool is_pure = std::ssize(subproblem.formulation().integer_cols) == point.size();
  PumpResult nearest{point};
  double least_fractionality = infinity;
  double objective_weight = 1;
  while (std::ssize(visited) < max_pump_rounds && subproblem.work() < work_end) {
    const double fractionality = fractionality_of(subproblem.formulation(), point);
    if (fractionality < least_fractionality) {
      least_fractionality = fractionality;
      nearest.point = point;
    }
    ColVector<double> target = point;
    const bool is_possible = fix_by_rounding(subproblem, RoundingRule::simple, target);
    subproblem.backtrack(level);
    const std::uint64_t hash = hash_of_integers(subproblem.formulation(), target);
    if (is_possible && (is_pure || fractionality == 0)) {
      auto solution = round_and_complete(subproblem, RoundingRule::simple, target);
      if (solution) return {std::move(*solution), true};
    }
    if (const auto visits = std::ranges::count(visited, hash); visits > 0)
      flip_targets(subproblem, point, target, visits == 1, random);
    visited.push_back(hash);

    objective_weight *= objective_fading;
    const std::int64_t lp_work = lp.work();
    lp.set_costs(pump_costs(subproblem, point, target, objective_weight), 0);
    const LpStatus status = lp.solve({.pivots = 1000 + lp.row_count()});
    subproblem.count_work(lp.work() - lp_work);
    if (status != LpStatus::optimal && status != LpStatus::pivot_limit) break;
    lp.copy_values(point);
  }
  return nearest;
}

}  // namespace lp_solve
