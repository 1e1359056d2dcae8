// A row of integer columns only takes multiples of its coefficients' greatest common divisor.
// Divided by that, it has integer coefficients, and its bounds round inwards. If they cross, as in
// 6 u - 10 v = 7, there is no solution.
#include <cstdint>
#include <numeric>

#include "model/check.h"
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Fractions are scaled up to integers of at most this size. Larger ones would make the
// rounding worth little, and the row hard on the simplex's tolerances.
constexpr double largest_scaled_coefficient = 1e5;

// Returns the coefficients' greatest common divisor, or 0 if one of them is not an integer.
double integral_divisor(LineView<Col> row) {
  std::int64_t divisor = 0;
  for (const auto [col, value] : row) {
    if (!is_exact_integer(value)) return 0;
    if (divisor != 1) divisor = std::gcd(divisor, static_cast<std::int64_t>(value));
  }
  return static_cast<double>(divisor);
}

// Returns the denominator of `ratio`, by its continued fraction, or some number above `limit`.
double denominator_of(double ratio, double limit) {
  double previous = 0;
  double denominator = 1;
  double rest = ratio - std::floor(ratio);
  while (denominator <= limit && !is_integral(ratio * denominator)) {
    if (rest == 0) return infinity;
    const double quotient = std::floor(1 / rest);
    rest = 1 / rest - quotient;
    previous = std::exchange(denominator, quotient * denominator + previous);
  }
  return denominator;
}

// Returns a common divisor of fractional coefficients, or 0 if the scaled ones would be too large.
double fractional_divisor(LineView<Col> row) {
  const double first = std::abs(row[0].value);
  double multiple = 1;  // of the divisor, in the first coefficient
  double largest = first;
  for (const auto [col, value] : row) {
    largest = std::max(largest, std::abs(value));
    const double limit = largest_scaled_coefficient * first / largest;
    multiple *= denominator_of(std::abs(value) * multiple / first, limit / multiple);
    if (multiple > limit) return 0;
  }
  return first / multiple;
}

}  // namespace

void make_coefficients_integral(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  if (!problem.has_only_integers(row) || problem[row].empty()) return;
  reducer.work().charge(problem[row].size());
  double divisor = integral_divisor(problem[row]);
  const bool is_done = divisor == 1;
  if (divisor == 0) divisor = fractional_divisor(problem[row]);
  if (divisor == 0 || problem.noise(row) > widest_rounding * divisor) return;

  const Bounds scaled = problem.bounds(row) / divisor;
  const auto rounded_with = [&](double violation) {
    const double tolerance =
        (scaled_to_row(problem, row, violation) + problem.noise(row)) / divisor;
    return integers_within(scaled, tolerance);
  };
  const Bounds bounds = rounded_with(accepted_violation);
  if (bounds.width() < 0) {
    if (rounded_with(feasibility_tolerance).width() < 0) {
      reducer.declare(PresolveStatus::infeasible);
    }
  } else if (!is_done) {
    reducer.divide_to_integers(row, divisor, bounds);
  } else if (bounds.lower != scaled.lower || bounds.upper != scaled.upper) {
    reducer.set_bounds(row, bounds);
  }
}

}  // namespace lp_solve::presolving
