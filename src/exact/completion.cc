#include "exact/completion.h"

#include <utility>
#include <vector>

#include "exact/exact_lp.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

// Returns the LP of the free columns. They must be zero in `values`, which holds the others.
ExactProblem lp_of(const std::vector<Col>& free_cols, const ExactProblem& problem,
                   const ColVector<Rational>& values) {
  ExactProblem lp;
  lp.row_bounds = problem.row_bounds;
  const RowVector<Rational> taken = activities_at(problem, values);
  for (const Row row : taken.indices()) {
    for (const Side side : both_sides) {
      if (std::optional<Rational>& bound = lp.row_bounds[row][side]) *bound -= taken[row];
    }
  }
  for (const Col col : free_cols) {
    lp.matrix.push_back(problem.matrix[col]);
    lp.cost.push_back(problem.cost[col]);
    lp.col_bounds.push_back(problem.col_bounds[col]);
  }
  return lp;
}

}  // namespace

std::optional<ExactPoint> complete_exactly(const Problem& kinds, const ExactProblem& problem,
                                           const ColumnBounds& choices, const StopCondition& stop,
                                           Statistics& statistics) {
  ColVector<Rational> values(kinds.col_count());
  std::vector<Col> free_cols;
  for (const Col col : kinds.cols()) {
    if (choices.is_fixed(col) && (kinds.is_integer[col] || choices.lower[col] == 0)) {
      if (choices.lower[col] != 0) values[col] = choices.lower[col];
    } else {
      free_cols.push_back(col);
    }
  }
  statistics.work += 30 * std::int64_t{kinds.matrix.nonzero_count()} + 100 * kinds.col_count();
  if (!free_cols.empty()) {
    const ExactSolution lp = solve_exact_lp(lp_of(free_cols, problem, values), stop);
    statistics += lp.statistics;
    if (lp.status != LpStatus::optimal) return std::nullopt;
    for (int k = 0; const Col col : free_cols) values[col] = lp.values[k++];
  }
  if (!is_feasible(kinds, problem, values)) return std::nullopt;
  return point_at(problem, std::move(values));
}

ExactProblem with_choices_fixed(const Problem& kinds, ExactProblem problem,
                                const ColVector<Rational>& values) {
  const auto fix = [&](Col col) { problem.col_bounds[col] = {values[col], values[col]}; };
  for (const Col col : kinds.cols()) {
    if (kinds.is_integer[col] || (kinds.is_semicontinuous[col] && sgn(values[col]) == 0)) fix(col);
  }
  for (const SpecialOrderedSet& set : kinds.sets) {
    for (const auto [col, weight] : set.members) {
      if (sgn(values[col]) == 0) fix(col);
    }
  }
  return problem;
}

}  // namespace lp_solve
