#include "model/check.h"

#include <algorithm>
#include <cmath>

#include "util/compensated_sum.h"

namespace lp_solve {
namespace {

// Doubles cannot place a sum more finely than this fraction of its largest terms.
constexpr double representation_error = 1e-14;
constexpr double product_error = 0x1p-53;

// A computed sum, and how much of it may be owed to the rounding of its inputs.
struct NoisySum {
  CompensatedSum sum;
  double magnitude = 0;

  void add(double term) {
    sum += term;
    magnitude += std::abs(term);
  }
  double noise() const { return representation_error * magnitude; }
  bool cancels(double share) const { return std::abs(sum.value()) <= share * magnitude; }
};

double slack_at(double bound) { return feasibility_tolerance * std::max(1.0, std::abs(bound)); }

RowVector<NoisySum> noisy_activities(const Problem& problem, const ColVector<double>& values) {
  RowVector<NoisySum> activities(problem.row_count());
  for (const Col col : problem.cols()) {
    if (values[col] == 0) continue;
    for (const auto [row, value] : problem.matrix[col]) activities[row].add(value * values[col]);
  }
  return activities;
}

NoisySum noisy_reduced_cost(double cost, SparseLine<Row> column, const RowVector<double>& duals) {
  NoisySum reduced_cost;
  reduced_cost.add(cost);
  for (const auto [row, value] : column) reduced_cost.add(-value * duals[row]);
  return reduced_cost;
}

double pressed_bound(double dual, double lower, double upper) { return dual > 0 ? lower : upper; }

// Any duals make a valid proof, once those that press on a missing bound are zero.
RowVector<double> usable_duals(const Problem& problem, RowVector<double> duals) {
  for (const Row row : problem.rows()) {
    if (std::isinf(pressed_bound(duals[row], problem.row_lower[row], problem.row_upper[row]))) {
      duals[row] = 0;
    }
  }
  return duals;
}

bool meets_set(const SpecialOrderedSet& set, const ColVector<double>& values) {
  const auto is_nonzero = [&](const Entry<Col>& member) { return values[member.index] != 0; };
  const auto first = std::find_if(set.members.begin(), set.members.end(), is_nonzero);
  if (set.members.end() - first <= set.order) return true;
  return std::none_of(first + set.order, set.members.end(), is_nonzero);
}

// A dual value beyond the tolerance must press against a bound that the value has reached.
bool is_complementary(double dual, double tolerance, double value, double lower, double upper,
                      double noise = 0) {
  if (std::abs(dual) <= tolerance) return true;
  const double bound = pressed_bound(dual, lower, upper);
  return lies_within(value, bound, bound, noise);
}

}  // namespace

bool lies_within(double value, double lower, double upper, double noise) {
  return std::isfinite(value) && lower < infinity && upper > -infinity &&
         value >= lower - slack_at(lower) - noise && value <= upper + slack_at(upper) + noise;
}

double objective_value(const Problem& problem, const ColVector<double>& values) {
  CompensatedSum objective(problem.cost_offset);
  for (const Col col : problem.cols()) objective += problem.cost[col] * values[col];
  return objective.value();
}

RowVector<double> row_activities(const Problem& problem, const ColVector<double>& values) {
  RowVector<double> activities;
  activities.reserve(problem.row_count());
  for (const NoisySum& row : noisy_activities(problem, values))
    activities.push_back(row.sum.value());
  return activities;
}

ColVector<double> reduced_costs_of(const Problem& problem, const RowVector<double>& duals) {
  ColVector<double> reduced_costs(problem.col_count());
  for (const Col col : problem.cols()) {
    reduced_costs[col] =
        noisy_reduced_cost(problem.cost[col], problem.matrix[col], duals).sum.value();
  }
  return reduced_costs;
}

bool meets_rows_and_bounds(const Problem& problem, const ColVector<double>& values) {
  for (const Col col : problem.cols()) {
    if (problem.is_semicontinuous[col] && values[col] == 0) continue;
    if (!lies_within(values[col], problem.col_lower[col], problem.col_upper[col])) return false;
  }
  const RowVector<NoisySum> activities = noisy_activities(problem, values);
  for (const Row row : problem.rows()) {
    if (!lies_within(activities[row].sum.value(), problem.row_lower[row], problem.row_upper[row],
                     activities[row].noise())) {
      return false;
    }
  }
  return true;
}

bool is_feasible(const Problem& problem, const ColVector<double>& values) {
  for (const Col col : problem.cols()) {
    if (problem.is_integer[col] && values[col] != std::round(values[col])) return false;
  }
  for (const SpecialOrderedSet& set : problem.sets) {
    if (!meets_set(set, values)) return false;
  }
  return meets_rows_and_bounds(problem, values);
}

bool is_optimal(const Problem& problem, const ColVector<double>& values,
                const RowVector<double>& duals) {
  if (!meets_rows_and_bounds(problem, values)) return false;
  const RowVector<NoisySum> activities = noisy_activities(problem, values);
  for (const Row row : problem.rows()) {
    if (!is_complementary(duals[row], optimality_tolerance, activities[row].sum.value(),
                          problem.row_lower[row], problem.row_upper[row],
                          activities[row].noise())) {
      return false;
    }
  }
  for (const Col col : problem.cols()) {
    const NoisySum reduced_cost = noisy_reduced_cost(problem.cost[col], problem.matrix[col], duals);
    const double tolerance =
        optimality_tolerance * std::max(1.0, std::abs(problem.cost[col])) + reduced_cost.noise();
    if (!is_complementary(reduced_cost.sum.value(), tolerance, values[col], problem.col_lower[col],
                          problem.col_upper[col])) {
      return false;
    }
  }
  return true;
}

double duality_gap(const Problem& problem, const ColVector<double>& values,
                   const RowVector<double>& duals, double cancellation) {
  const RowVector<double> usable = usable_duals(problem, duals);
  const RowVector<NoisySum> activities = noisy_activities(problem, values);
  double gap = 0;
  for (const Row row : problem.rows()) {
    if (usable[row] == 0) continue;
    const double bound = pressed_bound(usable[row], problem.row_lower[row], problem.row_upper[row]);
    const double unseen = product_error * activities[row].magnitude;
    gap += std::abs(usable[row]) * (std::abs(activities[row].sum.value() - bound) + unseen);
  }
  for (const Col col : problem.cols()) {
    const NoisySum reduced_cost =
        noisy_reduced_cost(problem.cost[col], problem.matrix[col], usable);
    if (reduced_cost.cancels(cancellation)) continue;
    const double rate = reduced_cost.sum.value();
    const double bound = pressed_bound(rate, problem.col_lower[col], problem.col_upper[col]);
    gap += std::abs(rate * (values[col] - bound));
  }
  return gap;
}

bool proves_infeasible(const Problem& problem, const RowVector<double>& multipliers,
                       double cancellation) {
  const RowVector<double> usable = usable_duals(problem, multipliers);
  NoisySum shortfall;
  double unseen = 0;
  for (const Row row : problem.rows()) {
    if (usable[row] == 0) continue;
    shortfall.add(usable[row] *
                  pressed_bound(usable[row], problem.row_lower[row], problem.row_upper[row]));
  }
  for (const Col col : problem.cols()) {
    const NoisySum rate = noisy_reduced_cost(0, problem.matrix[col], usable);
    const double bound =
        pressed_bound(rate.sum.value(), problem.col_lower[col], problem.col_upper[col]);
    if (std::isfinite(bound)) {
      shortfall.add(rate.sum.value() * bound);
      unseen += product_error * rate.magnitude * std::abs(bound);
    } else if (!rate.cancels(cancellation)) {
      return false;
    }
  }
  return shortfall.sum.value() > shortfall.noise() + unseen;
}

bool is_improving_ray(const Problem& problem, const ColVector<double>& ray, double cancellation) {
  const auto is_stopped = [](double rate, double noise, double lower, double upper) {
    return (rate > noise && upper < infinity) || (rate < -noise && lower > -infinity);
  };
  NoisySum slope;
  for (const Col col : problem.cols()) {
    if (is_stopped(ray[col], 0, problem.col_lower[col], problem.col_upper[col])) return false;
    slope.add(problem.cost[col] * ray[col]);
  }
  const RowVector<NoisySum> rates = noisy_activities(problem, ray);
  for (const Row row : problem.rows()) {
    if (is_stopped(rates[row].sum.value(), cancellation * rates[row].magnitude,
                   problem.row_lower[row], problem.row_upper[row])) {
      return false;
    }
  }
  return slope.sum.value() < -slope.noise();
}

}  // namespace lp_solve
