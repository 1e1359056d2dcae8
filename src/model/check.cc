#include "model/check.h"

#include <algorithm>
#include <cmath>

#include "util/error_tracking_sum.h"

namespace lp_solve {
namespace {

RowVector<ErrorTrackingSum> activity_sums(const Problem& problem, const ColVector<double>& values) {
  RowVector<ErrorTrackingSum> activities(problem.row_count());
  for (const Col col : problem.cols()) {
    if (values[col] == 0) continue;
    for (const auto [row, value] : problem.matrix[col]) activities[row].add(value * values[col]);
  }
  return activities;
}

// Calls `visit(col, value)` for each nonzero value, read as a decimal.
template <class Visit>
void for_each_nonzero(const ColVector<double>& values, Visit visit) {
  for (const Col col : values.indices()) {
    if (values[col] != 0) visit(col, Enclosure(values[col]));
  }
}

// With `allows_rounding`, the value of a continuous column is uncertain in its last bits.
RowVector<Enclosure> enclosed_activities(const Problem& problem, const ColVector<double>& values,
                                         bool allows_rounding) {
  RowVector<Enclosure> activities(problem.row_count());
  for_each_nonzero(values, [&](Col col, Enclosure value) {
    if (allows_rounding && !problem.is_integer[col])
      value = value.widened(long_number_error * std::abs(values[col]));
    for (const auto [row, entry] : problem.matrix[col]) activities[row] += Enclosure(entry) * value;
  });
  return activities;
}

ErrorTrackingSum reduced_cost_sum(double cost, SparseLine<Row> column,
                                  const RowVector<double>& duals) {
  ErrorTrackingSum reduced_cost;
  reduced_cost.add(cost);
  for (const auto [row, value] : column) reduced_cost.add(-value * duals[row]);
  return reduced_cost;
}

bool meets_bounds(const Problem& problem, const ColVector<double>& values,
                  const RowVector<ErrorTrackingSum>& activities, double tolerance) {
  for (const Col col : problem.cols()) {
    if (problem.is_semicontinuous[col] && values[col] == 0) continue;
    if (!lies_within(values[col], problem.col_lower[col], problem.col_upper[col], 0, tolerance))
      return false;
  }
  for (const Row row : problem.rows()) {
    if (!lies_within(activities[row].value(), problem.row_lower[row], problem.row_upper[row],
                     activities[row].error(), tolerance))
      return false;
  }
  return true;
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
  const double bound = dual > 0 ? lower : upper;
  return lies_within(value, bound, bound, noise);
}

}  // namespace

bool lies_within(double value, double lower, double upper, double noise, double tolerance) {
  const auto slack_at = [&](double bound) {
    return tolerance * std::max(1.0, std::abs(bound)) + noise;
  };
  return std::isfinite(value) && lower < infinity && upper > -infinity &&
         value >= lower - slack_at(lower) && value <= upper + slack_at(upper);
}

double objective_value(const Problem& problem, const ColVector<double>& values) {
  Enclosure objective(problem.cost_offset);
  for_each_nonzero(values, [&](Col col, const Enclosure& value) {
    if (problem.cost[col] != 0) objective += Enclosure(problem.cost[col]) * value;
  });
  return objective.nearest();
}

RowVector<double> row_activities(const Problem& problem, const ColVector<double>& values) {
  RowVector<double> activities;
  activities.reserve(problem.row_count());
  for (const ErrorTrackingSum& row : activity_sums(problem, values))
    activities.push_back(row.value());
  return activities;
}

RowVector<double> correctly_rounded_activities(const Problem& problem,
                                               const ColVector<double>& values) {
  RowVector<double> activities;
  activities.reserve(problem.row_count());
  for (const Enclosure& row : enclosed_activities(problem, values, false))
    activities.push_back(row.nearest());
  return activities;
}

ColVector<double> reduced_costs_of(const Problem& problem, const RowVector<double>& duals) {
  ColVector<double> reduced_costs(problem.col_count());
  for (const Col col : problem.cols()) {
    reduced_costs[col] = reduced_cost_sum(problem.cost[col], problem.matrix[col], duals).value();
  }
  return reduced_costs;
}

double certain_violation(const Enclosure& activity, double lower, double upper) {
  const double value = activity.nearest();
  if (!std::isfinite(value)) return infinity;
  if (lower < value && value < upper) return 0;
  const auto excess = [](const Enclosure& difference) {
    return difference.nearest() - difference.radius();
  };
  return std::max(std::isinf(lower) ? lower : excess(Enclosure(lower) - activity),
                  std::isinf(upper) ? -upper : excess(activity - Enclosure(upper)));
}

bool meets_rows_within(const Problem& problem, const ColVector<double>& values, double violation) {
  // Sums in doubles settle most points.
  const RowVector<ErrorTrackingSum> sums = activity_sums(problem, values);
  RowVector<Enclosure> activities;
  for (const Row row : problem.rows()) {
    const double lower = problem.row_lower[row];
    const double upper = problem.row_upper[row];
    const double margin = violation - sums[row].error();
    if (sums[row].value() - upper <= margin && lower - sums[row].value() <= margin) continue;
    if (activities.empty()) activities = enclosed_activities(problem, values, true);
    if (certain_violation(activities[row], lower, upper) > violation) return false;
  }
  return true;
}

bool meets_rows_and_bounds(const Problem& problem, const ColVector<double>& values,
                           double tolerance) {
  return meets_bounds(problem, values, activity_sums(problem, values), tolerance);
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
  const RowVector<ErrorTrackingSum> activities = activity_sums(problem, values);
  if (!meets_bounds(problem, values, activities, feasibility_tolerance)) return false;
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
