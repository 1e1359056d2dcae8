#include "solve/round_off.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "model/check.h"

namespace lp_solve {
namespace {

constexpr double last_bits = 1e-14;
constexpr double largest_round_off = feasibility_tolerance / 10;
// A solve may make an error this many times larger than the tolerance.
constexpr double error_growth = 100;

double integer_if_near(double value) {
  const double integer = std::round(value) + 0.0;
  return std::abs(value - integer) <= std::min(last_bits * std::abs(value), largest_round_off)
             ? integer
             : value;
}

// A sum that was computed from all the digits of its factors, and follows their cleaning.
class TidySum {
 public:
  explicit TidySum(double sum) : sum_(sum) {}

  void note_term(double coefficient, double raw, double cleaned) {
    sum_ += coefficient * (cleaned - raw);
    largest_ = std::max(largest_, std::abs(coefficient * cleaned));
  }

  // Returns the sum, or 0 if it is round-off beside the largest term. The relative tolerance
  // shrinks as the terms grow, because even a small difference of large exact terms is true.
  double value(double tolerance) const {
    const double noise =
        std::max(tolerance * std::min(largest_, error_growth), last_bits * largest_);
    return std::abs(sum_) <= std::min(noise, largest_round_off) ? 0 : integer_if_near(sum_);
  }

 private:
  double sum_;
  double largest_ = 0;
};

double tidy_objective(const Problem& problem, double tolerance, double objective,
                      const ColVector<double>& raw, const ColVector<double>& cleaned) {
  TidySum sum(objective);
  sum.note_term(problem.cost_offset, 1, 1);
  for (const Col col : problem.cols()) sum.note_term(problem.cost[col], raw[col], cleaned[col]);
  return sum.value(tolerance);
}

double largest_magnitude(const ColVector<double>& values) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::abs(value));
  return largest;
}

// Returns each row's size, which is that of its finite bounds and of the terms that are sure to
// stay.
RowVector<double> row_sizes(const Problem& problem, const ColVector<double>& sure_values) {
  RowVector<double> sizes(problem.row_count());
  for (const Row row : problem.rows()) {
    for (const double bound : {problem.row_lower[row], problem.row_upper[row]}) {
      if (std::isfinite(bound)) sizes[row] = std::max(sizes[row], std::abs(bound));
    }
  }
  for (const Col col : problem.cols()) {
    if (sure_values[col] == 0) continue;
    for (const auto [row, entry] : problem.matrix[col]) {
      sizes[row] = std::max(sizes[row], std::abs(entry * sure_values[col]));
    }
  }
  return sizes;
}

double objective_size(const Problem& problem, const ColVector<double>& values) {
  return std::max(1.0, std::abs(objective_value(problem, values)));
}

// Gives back each zeroed value that counts in one of its rows. Returns whether there was any.
bool restore_significant(const Problem& problem, double tolerance, const ColVector<double>& values,
                         ColVector<double>& cleaned) {
  const RowVector<double> sizes = row_sizes(problem, cleaned);
  bool restored = false;
  for (const Col col : problem.cols()) {
    if (cleaned[col] != 0 || values[col] == 0) continue;
    for (const auto [row, entry] : problem.matrix[col]) {
      if (sizes[row] == 0 || std::abs(entry * values[col]) <= tolerance * sizes[row]) continue;
      cleaned[col] = values[col];
      restored = true;
    }
  }
  return restored;
}

void clean_duals(const Problem& problem, double tolerance, Result& result) {
  RowVector<double> largest_entry(problem.row_count());
  for (const Col col : problem.cols()) {
    for (const auto [row, entry] : problem.matrix[col]) {
      largest_entry[row] = std::max(largest_entry[row], std::abs(entry));
    }
  }
  const RowVector<double> raw = result.duals;
  const double noise = tolerance * std::min(largest_magnitude(problem.cost), 1.0);
  for (const Row row : problem.rows()) {
    const bool negligible = result.basis.rows[row] == BasisStatus::basic ||
                            std::abs(result.duals[row]) * largest_entry[row] <= noise;
    result.duals[row] = negligible ? 0 : integer_if_near(result.duals[row]);
  }
  for (const Col col : problem.cols()) {
    TidySum reduced_cost(std::exchange(result.reduced_costs[col], 0));
    if (result.basis.cols[col] == BasisStatus::basic) continue;
    reduced_cost.note_term(problem.cost[col], 1, 1);
    for (const auto [row, entry] : problem.matrix[col])
      reduced_cost.note_term(-entry, raw[row], result.duals[row]);
    result.reduced_costs[col] = reduced_cost.value(tolerance);
  }
}

}  // namespace

void clean_values(const Problem& problem, double tolerance, ColVector<double>& values) {
  const double noise = tolerance * std::clamp(largest_magnitude(values), 1.0, error_growth);
  ColVector<double> cleaned(problem.col_count());
  const double unseen_cost = error_growth * tolerance * objective_size(problem, values);
  bool any_zeroed = false;
  for (const Col col : problem.cols()) {
    const double value = values[col];
    const bool on_a_bound = value == problem.col_lower[col] || value == problem.col_upper[col];
    const bool zeroed = value != 0 && std::abs(value) <= noise && !on_a_bound &&
                        std::abs(problem.cost[col] * value) <= unseen_cost;
    cleaned[col] = zeroed ? 0 : on_a_bound ? value + 0.0 : integer_if_near(value);
    any_zeroed |= zeroed;
  }
  // Give values back until none counts, since each may make its neighbours count. After too long a
  // chain, leave all values as they were.
  constexpr int max_passes = 20;
  for (int pass = 0;
       any_zeroed && restore_significant(problem, error_growth * tolerance, values, cleaned);
       ++pass) {
    if (pass == max_passes) return;
  }
  if (cleaned == values || meets_rows_and_bounds(problem, cleaned)) values = std::move(cleaned);
}

double clean_objective(const Problem& problem, double tolerance, const ColVector<double>& values) {
  return tidy_objective(problem, tolerance, objective_value(problem, values), values, values);
}

void clean_result(const Problem& problem, double tolerance, Result& result) {
  const ColVector<double> raw = result.values;
  clean_values(problem, tolerance, result.values);
  const bool is_tight = result.best_bound == result.objective;
  result.objective = tidy_objective(problem, tolerance, result.objective, raw, result.values);
  if (is_tight) result.best_bound = result.objective;

  std::vector<TidySum> activities(result.activities.begin(), result.activities.end());
  for (const Col col : problem.cols()) {
    if (raw[col] == 0) continue;
    for (const auto [row, entry] : problem.matrix[col])
      activities[row].note_term(entry, raw[col], result.values[col]);
  }
  for (const Row row : problem.rows()) result.activities[row] = activities[row].value(tolerance);
  if (!result.basis.empty()) clean_duals(problem, tolerance, result);
}

}  // namespace lp_solve
