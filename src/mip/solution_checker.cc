#include "mip/solution_checker.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/restricted_lp.h"
#include "model/check.h"
#include "model/statistics.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

// If every row is met this closely, no LP is solved: the point owes nothing to a tolerance.
constexpr double negligible_violation = 1e-9;

// Returns the first place of the `set.order` consecutive members with the largest total magnitude.
int heaviest_window(const SpecialOrderedSet& set, const ColVector<double>& values) {
  const auto size_at = [&](int place) { return std::abs(values[set.members[place].index]); };
  int heaviest = 0;
  double most = 0;
  double held = 0;
  for (int last = 0; last < std::ssize(set.members); ++last) {
    held += size_at(last) - (last >= set.order ? size_at(last - set.order) : 0);
    if (held > most) {
      most = held;
      heaviest = std::max(0, last - set.order + 1);
    }
  }
  return heaviest;
}

// Makes each discrete choice as the values suggest, and returns the bounds that are then left.
ColumnBounds nearest_choices(const Problem& problem, const ColVector<double>& values) {
  ColumnBounds bounds = relaxed_bounds(problem);
  for (const Col col : problem.cols()) {
    const double lower = rounded_lower(problem, col);
    const double upper = rounded_upper(problem, col);
    const double nearest = std::min(std::max(values[col], lower), upper);
    if (problem.is_semicontinuous[col] &&
        (lower > upper || std::abs(values[col]) < std::abs(values[col] - nearest))) {
      bounds.fix(col, 0);
    } else if (problem.is_integer[col]) {
      bounds.fix(col, nearest_integer(nearest));
    } else {
      bounds.lower[col] = lower;
      bounds.upper[col] = upper;
    }
  }
  for (const SpecialOrderedSet& set : problem.sets) {
    const int first = heaviest_window(set, values);
    for (int place = 0; place < std::ssize(set.members); ++place) {
      if (place < first || place >= first + set.order) bounds.fix(set.members[place].index, 0);
    }
  }
  return bounds;
}

void move_into(const ColumnBounds& bounds, ColVector<double>& values) {
  for (const Col col : values.indices()) {
    values[col] = std::min(std::max(values[col], bounds.lower[col]), bounds.upper[col]);
  }
}

}  // namespace

std::optional<Solution> SolutionChecker::check(const ColVector<double>& point,
                                               Statistics& statistics) const {
  statistics.work += 4 * std::int64_t{given_.matrix.nonzero_count()} + 40 * given_.col_count();
  ColVector<double> values = presolves_.restore(point);
  const ColumnBounds bounds = nearest_choices(given_, values);
  move_into(bounds, values);
  if (largest_row_violation(given_, values) > negligible_violation) {
    RestrictedLp lp = solve_restricted_lp(given_, bounds, stop_);
    statistics += lp.statistics;
    if (lp.status != LpStatus::optimal) return std::nullopt;
    values = std::move(lp.values);
  }
  if (!is_feasible(given_, values)) return std::nullopt;
  return Solution{objective_value(given_, values), std::move(values)};
}

}  // namespace lp_solve
