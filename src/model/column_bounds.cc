#include "model/column_bounds.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "model/bounds.h"
#include "model/tolerances.h"

namespace lp_solve {
namespace {

// Forgives a bound such as 2.9999999999999996, but not one that was written just short of an
// integer. One just off zero keeps zero out, since it is more likely 1 over a big M than round-off.
double integral_bound(Side side, double bound) {
  return round_inward(side, bound, std::abs(bound) < 0.5 ? term_error : negligible_violation);
}

}  // namespace

double rounded_lower(const Problem& problem, Col col) {
  const double lower = problem.col_lower[col];
  return problem.is_integer[col] ? integral_bound(Side::lower, lower) : lower;
}

double rounded_upper(const Problem& problem, Col col) {
  const double upper = problem.col_upper[col];
  return problem.is_integer[col] ? integral_bound(Side::upper, upper) : upper;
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

Problem with_choices_fixed(Problem problem, const ColVector<double>& values) {
  const auto fix = [&](Col col) { problem.col_lower[col] = problem.col_upper[col] = values[col]; };
  for (const Col col : problem.cols()) {
    if (problem.is_integer[col] || (problem.is_semicontinuous[col] && values[col] == 0)) fix(col);
    problem.is_integer[col] = problem.is_semicontinuous[col] = false;
  }
  for (const SpecialOrderedSet& set : std::exchange(problem.sets, {})) {
    for (const auto [col, weight] : set.members) {
      if (values[col] == 0) fix(col);
    }
  }
  return problem;
}

}  // namespace lp_solve
