// A row of integer columns only takes multiples of its coefficients' greatest common divisor.
// Divided by that, it has integer coefficients, and its bounds round inwards. If they cross, as in
// 6 u - 10 v = 7, there is no solution.
#include <cstdint>
#include <numeric>
#include <optional>

#include "presolve/rules/rules.h"
#include "util/integrality.h"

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

// Returns the factor that makes fractional coefficients coprime integers, unless those would be too
// large.
std::optional<Ratio> integral_scale(LineView<Col> row) {
  const double first = std::abs(row[0].value);
  double multiple = 1;  // of the divisor, in the first coefficient
  double largest = first;
  for (const auto [col, value] : row) {
    largest = std::max(largest, std::abs(value));
    const double limit = largest_scaled_coefficient * first / largest;
    multiple *= denominator_of(std::abs(value) * multiple / first, limit / multiple);
    if (multiple == 0 || multiple > limit) return std::nullopt;
  }
  const Ratio scale{multiple, first};
  for (const auto [col, value] : row) {
    if (!scale.times(value).fraction().may_be_zero()) return std::nullopt;
  }
  return scale;
}

}  // namespace

void make_coefficients_integral(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  if (!problem.has_only_integers(row) || problem[row].empty()) return;
  reducer.work().charge(problem[row].size());
  const double divisor = integral_divisor(problem[row]);
  const std::optional<Ratio> scale =
      divisor != 0 ? Ratio{1, divisor} : integral_scale(problem[row]);
  if (!scale) return;

  const Bounds own = problem.bounds(row);
  Bounds bounds = own;
  Bounds tolerated = own;
  for (const Side side : both_sides) {
    if (!own.has(side)) continue;
    const Enclosure scaled = scale->times(own[side]);
    if (std::abs(scaled.nearest()) >= 0x1p53) return;
    const double unit = scaled_to_row(problem, row, scale->rounded());
    bounds[side] = integer_within(side, scaled, accepted_violation * unit);
    tolerated[side] = integer_within(side, scaled, feasibility_tolerance * unit);
  }
  if (bounds.width() < 0) {
    if (tolerated.width() < 0) reducer.declare(PresolveStatus::infeasible);
  } else if (divisor != 1) {
    reducer.divide_to_integers(row, 1 / scale->rounded(), bounds);
  } else if (bounds.lower != own.lower || bounds.upper != own.upper) {
    reducer.set_bounds(row, bounds);
  }
}

}  // namespace lp_solve::presolving
