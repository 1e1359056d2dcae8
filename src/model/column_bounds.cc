#include "model/column_bounds.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

// Forgives a bound such as 0.3 / 0.1, but not one that was written just short of an integer.
constexpr double bound_round_off = 1e-9;

}  // namespace

double rounded_lower(const Problem& problem, Col col) {
  const double lower = problem.col_lower[col];
  return problem.is_integer[col] ? std::ceil(lower - bound_round_off) + 0.0 : lower;
}

double rounded_upper(const Problem& problem, Col col) {
  const double upper = problem.col_upper[col];
  return problem.is_integer[col] ? std::floor(upper + bound_round_off) : upper;
}

ColumnBounds relaxed_bounds(const Problem& problem) {
  ColumnBounds bounds{problem.col_lower, problem.col_upper};
  for (const Col col : problem.cols()) {
    const double lower = rounded_lower(problem, col);
    const double upper = rounded_upper(problem, col);
    if (!problem.is_semicontinuous[col]) {
      bounds.lower[col] = lower;
      bounds.upper[col] = upper;
    } else if (lower > upper) {
      bounds.fix(col, 0);
    } else {
      bounds.lower[col] = std::min(lower, 0.0);
      bounds.upper[col] = std::max(upper, 0.0);
    }
  }
  return bounds;
}

Problem restricted(const Problem& problem, const ColumnBounds& bounds) {
  Problem result = problem;
  for (const Col col : problem.cols()) {
    double& lower = result.col_lower[col];
    double& upper = result.col_upper[col];
    lower = std::max(lower, bounds.lower[col]);
    upper = std::min(upper, bounds.upper[col]);
    if (!problem.is_semicontinuous[col]) continue;
    const bool may_be_off = bounds.lower[col] <= 0 && bounds.upper[col] >= 0;
    if (may_be_off && lower > upper) lower = upper = 0;
    result.is_semicontinuous[col] = may_be_off && (lower > 0 || upper < 0);
  }
  return result;
}

}  // namespace lp_solve
