#include "model/check.h"

#include <algorithm>
#include <cmath>

#include "util/compensated_sum.h"
#include "util/error_tracking_sum.h"

namespace lp_solve {
namespace {

constexpr double product_error = 0x1p-53;

double slack_at(double bound) { return feasibility_tolerance * std::max(1.0, std::abs(bound)); }

RowVector<ErrorTrackingSum> activity_sums(const Problem& problem, const ColVector<double>& values) {
  RowVector<ErrorTrackingSum> activities(problem.row_count());
  for (const Col col : problem.cols()) {
    if (values[col] == 0) continue;
    for (const auto [row, value] : problem.matrix[col]) activities[row].add(value * values[col]);
  }
  return activities;
}

ErrorTrackingSum reduced_cost_sum(double cost, SparseLine<Row> column,
                                  const RowVector<double>& duals) {
  ErrorTrackingSum reduced_cost;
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
  for (const ErrorTrackingSum& row : activity_sums(problem, values))
    activities.push_back(row.value());
  return activities;
}

ColVector<double> reduced_costs_of(const Problem& problem, const RowVector<double>& duals) {
  ColVector<double> reduced_costs(problem.col_count());
  for (const Col col : problem.cols()) {
    reduced_costs[col] = reduced_cost_sum(problem.cost[col], problem.matrix[col], duals).value();
  }
  return reduced_costs;
}

double violation_beyond_error(const ErrorTrackingSum& activity, double lower, double upper) {
  return std::max(lower - activity.value(), activity.value() - upper) - activity.error();
}

double largest_row_violation(const Problem& problem, const ColVector<double>& values) {
  const RowVector<ErrorTrackingSum> activities = activity_sums(problem, values);
  double largest = 0;
  for (const Row row : problem.rows()) {
    largest = std::max(largest, violation_beyond_error(activities[row], problem.row_lower[row],
                                                       problem.row_upper[row]));
  }
  return largest;
}

bool meets_rows_and_bounds(const Problem& problem, const ColVector<double>& values) {
  for (const Col col : problem.cols()) {
    if (problem.is_semicontinuous[col] && values[col] == 0) continue;
    if (!lies_within(values[col], problem.col_lower[col], problem.col_upper[col])) return false;
  }
  const RowVector<ErrorTrackingSum> activities = activity_sums(problem, values);
  for (const Row row : problem.rows()) {
    if (!lies_within(activities[row].value(), problem.row_lower[row], problem.row_upper[row],
                     activities[row].error())) {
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
  const RowVector<ErrorTrackingSum> activities = activity_sums(problem, values);
  for (const Row row : problem.rows()) {
    if (!is_complementary(duals[row], optimality_tolerance, activities[row].value(),
                          problem.row_lower[row], problem.row_upper[row],
                          activities[row].error())) {
      return false;
    }
  }
  for (const Col col : problem.cols()) {
    const ErrorTrackingSum reduced_cost =
        reduced_cost_sum(problem.cost[col], problem.matrix[col], duals);
    const double tolerance =
        optimality_tolerance * std::max(1.0, std::abs(problem.cost[col])) + reduced_cost.error();
    if (!is_complementary(reduced_cost.value(), tolerance, values[col], problem.col_lower[col],
                          problem.col_upper[col])) {
      return false;
    }
  }
  return true;
}

double duality_gap(const Problem& problem, const ColVector<double>& values,
                   const RowVector<double>& duals, double cancellation) {
  const RowVector<double> usable = usable_duals(problem, duals);
  const RowVector<ErrorTrackingSum> activities = activity_sums(problem, values);
  double gap = 0;
  for (const Row row : problem.rows()) {
    if (usable[row] == 0) continue;
    const double bound = pressed_bound(usable[row], problem.row_lower[row], problem.row_upper[row]);
    const double unseen = product_error * activities[row].magnitude();
    gap += std::abs(usable[row]) * (std::abs(activities[row].value() - bound) + unseen);
  }
  for (const Col col : problem.cols()) {
    const ErrorTrackingSum reduced_cost =
        reduced_cost_sum(problem.cost[col], problem.matrix[col], usable);
    if (reduced_cost.cancels(cancellation)) continue;
    const double rate = reduced_cost.value();
    const double bound = pressed_bound(rate, problem.col_lower[col], problem.col_upper[col]);
    gap += std::abs(rate * (values[col] - bound));
  }
  return gap;
}

bool proves_infeasible(const Problem& problem, const RowVector<double>& multipliers,
                       double cancellation) {
  const RowVector<double> usable = usable_duals(problem, multipliers);
  ErrorTrackingSum shortfall;
  double unseen = 0;
  for (const Row row : problem.rows()) {
    if (usable[row] == 0) continue;
    shortfall.add(usable[row] *
                  pressed_bound(usable[row], problem.row_lower[row], problem.row_upper[row]));
  }
  for (const Col col : problem.cols()) {
    const ErrorTrackingSum rate = reduced_cost_sum(0, problem.matrix[col], usable);
    const double bound =
        pressed_bound(rate.value(), problem.col_lower[col], problem.col_upper[col]);
    if (std::isfinite(bound)) {
      shortfall.add(rate.value() * bound);
      unseen += product_error * rate.magnitude() * std::abs(bound);
    } else if (!rate.cancels(cancellation)) {
      return false;
    }
  }
  return shortfall.value() > shortfall.error() + unseen;
}

bool is_improving_ray(const Problem& problem, const ColVector<double>& ray, double cancellation) {
  const auto is_stopped = [](double rate, double noise, double lower, double upper) {
    return (rate > noise && upper < infinity) || (rate < -noise && lower > -infinity);
  };
  ErrorTrackingSum slope;
  for (const Col col : problem.cols()) {
    if (is_stopped(ray[col], 0, problem.col_lower[col], problem.col_upper[col])) return false;
    slope.add(problem.cost[col] * ray[col]);
  }
  const RowVector<ErrorTrackingSum> rates = activity_sums(problem, ray);
  for (const Row row : problem.rows()) {
    if (is_stopped(rates[row].value(), cancellation * rates[row].magnitude(),
                   problem.row_lower[row], problem.row_upper[row])) {
      return false;
    }
  }
  return slope.value() < -slope.error();
}

}  // namespace lp_solve
