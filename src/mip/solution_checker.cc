#include "mip/solution_checker.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "exact/completion.h"
#include "lp/restricted_lp.h"
#include "model/check.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double blur_margin = 4;  // the last resort widens rows by more than their uncertainty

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

bool has_long_numbers(const Problem& problem) {
  const auto is_long = [](double number) {
    return std::isfinite(number) && Enclosure(number).uncertainty() > 0;
  };
  for (const Col col : problem.cols()) {
    const SparseLine<Row> column = problem.matrix[col];
    if (std::any_of(column.values(), column.values() + column.size(), is_long)) return true;
  }
  return std::ranges::any_of(problem.row_lower, is_long) ||
         std::ranges::any_of(problem.row_upper, is_long) ||
         std::ranges::any_of(problem.col_lower, is_long) ||
         std::ranges::any_of(problem.col_upper, is_long);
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
  if (exact_ != nullptr) {
    std::optional<ExactPoint> completed =
        complete_exactly(given_, *exact_, bounds, stop_, statistics);
    if (!completed) return std::nullopt;
    return solution_at(std::move(*completed));
  }
  move_into(bounds, values);
  if (!meets_rows_within(given_, values, harmless_violation(values))) {
    std::optional<ColVector<double>> solved =
        solve_restricted_lp(given_, bounds, stop_, statistics);
    if (!solved || !meets_rows_within(given_, *solved, accepted_violation)) return std::nullopt;
    values = std::move(*solved);
  }
  if (!is_feasible(given_, values)) return std::nullopt;
  return Solution{objective_value(given_, values), std::move(values)};
}

// Postsolve works in doubles, so only a point of a problem that was not presolved keeps its digits.
std::optional<Solution> SolutionChecker::check(const ExactPoint& point,
                                               Statistics& statistics) const {
  if (presolves_.empty() && is_feasible(given_, *exact_, point.values)) return solution_at(point);
  return check(nearest_doubles(point.values), statistics);
}

// Where large costs cancel in the objective, a violation that is negligible beside the rows can
// still buy more than the promised gap.
double SolutionChecker::harmless_violation(const ColVector<double>& values) const {
  double largest_cost = 0;
  for (const Col col : given_.cols()) {
    if (!given_.is_integer[col] && values[col] != given_.col_lower[col])
      largest_cost = std::max(largest_cost, std::abs(given_.cost[col]));
  }
  const double objective = objective_value(given_, values) + objective_constant_;
  const double gap = promised_gap * std::max(1.0, std::abs(objective));
  return gap < negligible_violation * largest_cost ? gap / largest_cost : negligible_violation;
}

double SolutionChecker::objective_error(const Solution& solution, double blur) const {
  double magnitude = 0;
  for (const Col col : given_.cols()) {
    if (!given_.is_integer[col]) magnitude += std::abs(given_.cost[col] * solution.values[col]);
  }
  return term_error * magnitude + (has_long_numbers(given_) ? blur_margin * blur : 0);
}

}  // namespace lp_solve
