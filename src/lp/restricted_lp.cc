#include "lp/restricted_lp.h"

#include <vector>

#include "lp/driver.h"
#include "lp/proof/prover.h"
#include "model/check.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

// Fills `free_part` with the columns that are not fixed and their rows. False if another row fails.
bool substitute_fixed_columns(const Problem& problem, const ColumnBounds& bounds,
                              Problem& free_part) {
  RowVector<Enclosure> fixed_sums(problem.row_count());
  RowVector<bool> has_free_column(problem.row_count());
  for (const Col col : problem.cols()) {
    for (const auto [row, value] : problem.matrix[col]) {
      if (!bounds.is_fixed(col)) {
        has_free_column[row] = true;
      } else if (bounds.lower[col] != 0) {
        fixed_sums[row] += product_of(value, bounds.lower[col]);
      }
    }
  }
  RowVector<Row> new_rows(problem.row_count(), no_row);
  for (const Row row : problem.rows()) {
    const double lower = problem.row_lower[row];
    const double upper = problem.row_upper[row];
    if (has_free_column[row]) {
      const Enclosure& shift = fixed_sums[row];
      new_rows[row] =
          free_part.add_row(std::isinf(lower) ? lower : (Enclosure(lower) - shift).lower(),
                            std::isinf(upper) ? upper : (Enclosure(upper) - shift).upper());
    } else if (certain_violation(fixed_sums[row], lower, upper) > accepted_violation) {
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

std::optional<ColVector<double>> solve_restricted_lp(const Problem& problem,
                                                     const ColumnBounds& bounds,
                                                     const StopCondition& stop,
                                                     Statistics& statistics) {
  statistics.work += 10 * std::int64_t{problem.matrix.nonzero_count()};
  Problem free_part;
  if (!substitute_fixed_columns(problem, bounds, free_part)) return std::nullopt;

  const SimplexOptions usual;
  Simplex lp(free_part, usual, 0, stop);
  lp.set_tolerances(negligible_violation, usual.dual_tolerance);
  LpStatus status = solve_lp(lp);
  if (status == LpStatus::infeasible || status == LpStatus::failed) {
    lp.set_tolerances(usual.primal_tolerance, usual.dual_tolerance);
    status = solve_lp(lp);
  }
  // The simplex's own point serves only where there is no exact one.
  const LpClaim claim = claim_of(lp, status);
  const ProvedLp proved =
      prove_lp(free_part, claim,
               {.accepts_gap = true, .last_resort_work = last_resort_work_in_a_search}, stop);
  statistics += proved.statistics + Statistics{.pivots = lp.pivots(), .work = lp.work()};
  if (proved.status != LpStatus::optimal && status != LpStatus::optimal) return std::nullopt;
  const LpSolution& found = proved.status == LpStatus::optimal ? proved.solution : claim.solution;

  ColVector<double> values = bounds.lower;
  for (int position = 0; const Col col : problem.cols()) {
    if (!bounds.is_fixed(col)) values[col] = found.values[Col{position++}];
  }
  return values;
}

}  // namespace lp_solve
