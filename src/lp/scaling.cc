#include "lp/scaling.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <utility>

#include "lp/logarithmic_scaling.h"

namespace lp_solve {
namespace {

constexpr double well_scaled_spread = 25;  // a ratio of largest to smallest that needs no scaling
constexpr int most_range_passes = 4;
constexpr double worthwhile_narrowing = 0.7;  // a pass that leaves more of the spread is the last
constexpr double largest_factor = 0x1p100;
constexpr int smallest_usual_exponent = -4;
constexpr double largest_residue = 1e-12;  // a smaller bound is likely a zero with round-off in it

// The smallest and largest of some magnitudes.
struct Spread {
  double smallest = infinity;
  double largest = 0;

  void add(double magnitude) {
    smallest = std::min(smallest, magnitude);
    largest = std::max(largest, magnitude);
  }
  double centring_factor() const {
    return largest > 0 ? 1 / (std::sqrt(smallest) * std::sqrt(largest)) : 1;
  }
};

bool is_well_scaled(const Problem& problem) {
  Spread spread;
  spread.add(1);
  for (const Col col : problem.cols()) {
    for (const auto [row, value] : problem.matrix[col]) spread.add(std::abs(value));
  }
  return spread.largest <= well_scaled_spread * spread.smallest;
}

Spread column_spread(const Problem& problem, const ScaleFactors& factors, Col col) {
  Spread spread;
  for (const auto [row, value] : problem.matrix[col])
    spread.add(std::abs(value) * factors.rows[row]);
  return spread;
}

// Centres each row's and then each column's range on 1. Returns the mean width of the columns'
// ranges.
double centre_ranges(const Problem& problem, const ColVector<bool>& frozen, ScaleFactors& factors) {
  RowVector<Spread> rows(problem.row_count());
  for (const Col col : problem.cols()) {
    for (const auto [row, value] : problem.matrix[col]) {
      rows[row].add(std::abs(value) * factors.cols[col]);
    }
  }
  for (const Row row : problem.rows()) factors.rows[row] = rows[row].centring_factor();

  double widths = 0;
  for (const Col col : problem.cols()) {
    const Spread spread = column_spread(problem, factors, col);
    widths += std::sqrt(spread.largest / spread.smallest);
    if (!frozen[col]) factors.cols[col] = spread.centring_factor();
  }
  return widths;
}

// The mean binary exponent of some numbers, zeros and infinities aside.
class MeanExponent {
 public:
  void add(double value) {
    if (value == 0 || std::isinf(value)) return;
    sum_ += std::ilogb(value);
    ++count_;
  }
  int value() const { return count_ == 0 ? 0 : static_cast<int>(sum_ / count_); }

 private:
  std::int64_t sum_ = 0;
  std::int64_t count_ = 0;
};

// Tolerances are absolute, so a model whose bounds are all tiny needs them magnified.
void magnify_small_bounds(const Problem& problem, ScaleFactors& factors) {
  MeanExponent exponent;
  const auto add = [&](double bound, double factor) {
    if (std::abs(bound) > largest_residue) exponent.add(bound * factor);
  };
  for (const Row row : problem.rows()) {
    add(problem.row_lower[row], factors.rows[row]);
    add(problem.row_upper[row], factors.rows[row]);
  }
  for (const Col col : problem.cols()) {
    add(problem.col_lower[col], 1 / factors.cols[col]);
    add(problem.col_upper[col], 1 / factors.cols[col]);
  }
  if (exponent.value() >= smallest_usual_exponent) return;
  const double magnification = std::ldexp(1.0, -exponent.value());
  for (double& factor : factors.rows) factor *= magnification;
  for (double& factor : factors.cols) factor /= magnification;
}

void scale_automatically(const Problem& problem, const ColVector<bool>& frozen,
                         ScaleFactors& factors) {
  if (is_well_scaled(problem)) return;
  double widths = infinity;
  for (int pass = 0; pass < most_range_passes; ++pass) {
    const double before = std::exchange(widths, centre_ranges(problem, frozen, factors));
    if (widths > worthwhile_narrowing * before) break;
  }
  for (const Col col : problem.cols()) {
    const Spread spread = column_spread(problem, factors, col);
    if (spread.largest > 0) factors.cols[col] = 1 / spread.largest;
  }
}

}  // namespace

double nearest_power_of_two(double positive) {
  constexpr std::uint64_t exponent_bits = 0x7ff0000000000000;
  return std::bit_cast<double>(std::bit_cast<std::uint64_t>(positive * std::numbers::sqrt2) &
                               exponent_bits);
}

double choose_objective_factor(const ColVector<double>& costs,
                               const ColVector<double>& col_factors) {
  MeanExponent exponent;
  for (const Col col : costs.indices()) exponent.add(costs[col] * col_factors[col]);
  return std::clamp(std::ldexp(1.0, -exponent.value()), 1 / largest_factor, largest_factor);
}

ScaleFactors choose_scale_factors(const Problem& problem, const ScalingOptions& options) {
  ScaleFactors factors{.rows = RowVector<double>(problem.row_count(), 1),
                       .cols = ColVector<double>(problem.col_count(), 1)};
  const bool automatic = options.method == ScalingMethod::automatic;
  const ColVector<bool> frozen = automatic || options.integer_columns
                                     ? ColVector<bool>(problem.col_count())
                                     : problem.is_integer;
  switch (options.method) {
    case ScalingMethod::none:
      return factors;
    case ScalingMethod::automatic:
      scale_automatically(problem, frozen, factors);
      magnify_small_bounds(problem, factors);
      break;
    case ScalingMethod::range:
      centre_ranges(problem, frozen, factors);
      break;
    case ScalingMethod::geometric:
      scale_by_geometric_means(problem, frozen, factors);
      break;
    case ScalingMethod::curtis_reid:
      scale_by_least_squares(problem, frozen, factors);
      break;
  }
  if (options.until_settled) settle_geometric_means(problem, frozen, factors);

  const auto finish = [&](double& factor) {
    factor = std::clamp(factor, 1 / largest_factor, largest_factor);
    if (automatic || options.powers_of_two) factor = nearest_power_of_two(factor);
  };
  std::for_each(factors.rows.begin(), factors.rows.end(), finish);
  std::for_each(factors.cols.begin(), factors.cols.end(), finish);
  factors.objective = choose_objective_factor(problem.cost, factors.cols);
  return factors;
}

}  // namespace lp_solve
