#include "model/column_bounds.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

// Forgives a bound such as 0.3 / 0.1, but not one that was written just short of a whole number.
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

Box relaxed_box(const Problem& problem) {
  Box box{problem.col_lower, problem.col_upper};
  for (const Col col : problem.cols()) {
    const double lower = rounded_lower(problem, col);
    const double upper = rounded_upper(problem, col);
    if (!problem.is_semicontinuous[col]) {
      box.lower[col] = lower;
      box.upper[col] = upper;
    } else if (lower > upper) {
      box.fix(col, 0);
    } else {
      box.lower[col] = std::min(lower, 0.0);
      box.upper[col] = std::max(upper, 0.0);
    }
  }
  return box;
}

Problem restricted(const Problem& problem, const Box& box) {
  Problem result = problem;
  for (const Col col : problem.cols()) {
    double& lower = result.col_lower[col];
    double& upper = result.col_upper[col];
    lower = std::max(lower, box.lower[col]);
    upper = std::min(upper, box.upper[col]);
    if (!problem.is_semicontinuous[col]) continue;
    const bool may_be_off = box.lower[col] <= 0 && box.upper[col] >= 0;
    if (may_be_off && lower > upper) lower = upper = 0;
    result.is_semicontinuous[col] = may_be_off && (lower > 0 || upper < 0);
  }
  return result;
}

}  // namespace lp_solve
