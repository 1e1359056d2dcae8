#include "lp/restricted_lp.h"

#include <vector>

#include "lp/driver.h"
#include "model/check.h"
#include "util/error_tracking_sum.h"

namespace lp_solve {
namespace {

// A row may be broken by this much and a solution still count. It is absolute, so that a large row
// cannot be off by a whole unit, and it tells `x <= 0.999999` from `x <= 1`.
constexpr double row_tolerance = 5e-7;

constexpr double tight_primal_tolerance = 1e-9;

// Fills `free_part` with the columns that are not fixed and their rows. False if another row fails.
bool substitute_fixed_columns(const Problem& problem, const ColumnBounds& bounds,
                              Problem& free_part) {
  RowVector<ErrorTrackingSum> fixed_sums(problem.row_count());
  RowVector<bool> has_free_column(problem.row_count());
  for (const Col col : problem.cols()) {
    for (const auto [row, value] : problem.matrix[col]) {
      if (bounds.is_fixed(col)) {
        fixed_sums[row].add(value * bounds.lower[col]);
      } else {
        has_free_column[row] = true;
      }
    }
  }
  RowVector<Row> new_rows(problem.row_count(), no_row);
  for (const Row row : problem.rows()) {
    const double lower = problem.row_lower[row];
    const double upper = problem.row_upper[row];
    const double shift = fixed_sums[row].value();
    if (has_free_column[row]) {
      new_rows[row] = free_part.add_row(lower - shift, upper - shift);
    } else if (violation_beyond_error(fixed_sums[row], lower, upper) > row_tolerance) {
      return false;
    }
  }
  std::vector<Entry<Row>> entries;
  for (const Col col : problem.cols()) {
    if (bounds.is_fixed(col)) continue;
    entries.clear();
    for (const auto [row, value] : problem.matrix[col]) entries.push_back({new_rows[row], value});
    free_part.add_column(problem.cost[col], bounds.lower[col], bounds.upper[col], entries);
  }
  return true;
}

}  // namespace

RestrictedLp solve_restricted_lp(const Problem& problem, const ColumnBounds& bounds,
                                 const StopCondition& stop) {
  RestrictedLp result;
  result.statistics.work = 10 * std::int64_t{problem.matrix.nonzero_count()};
  Problem free_part;
  if (!substitute_fixed_columns(problem, bounds, free_part)) {
    result.status = LpStatus::infeasible;
    return result;
  }

  const SimplexOptions usual;
  Simplex lp(free_part, usual, 0, stop);
  lp.set_tolerances(tight_primal_tolerance, usual.dual_tolerance);
  result.status = solve_lp(lp);
  if (result.status == LpStatus::infeasible || result.status == LpStatus::failed) {
    lp.set_tolerances(usual.primal_tolerance, usual.dual_tolerance);
    result.status = solve_lp(lp);
  }
  if (result.status == LpStatus::optimal && lp.may_hide_improvement()) {
    result.status = lp.solve_with_tight_dual_tolerance();
  }
  result.statistics.pivots = lp.pivots();
  result.statistics.work += lp.work();
  if (result.status != LpStatus::optimal) return result;

  result.values = bounds.lower;
  int position = 0;
  for (const Col col : problem.cols()) {
    if (!bounds.is_fixed(col)) result.values[col] = lp.value(Col{position++});
  }
  result.objective = objective_value(problem, result.values);
  return result;
}

}  // namespace lp_solve
