#include "lp/exact/integral_lp.h"

#include <utility>

namespace lp_solve {

IntegralLp::IntegralLp(const ExactProblem& problem)
    : structural_count(problem.matrix.size()),
      costs(structural_count, [&](int k) -> const Rational& { return problem.cost[Col{k}]; }),
      cost_offset(problem.cost_offset) {
  RowVector<Integer> scales(problem.row_bounds.size(), 1);
  for (const ExactLine<Row>& column : problem.matrix) {
    for (const auto& [row, value] : column) include_denominator(scales[row], value);
  }
  columns.reserve(structural_count + scales.size());
  bounds.reserve(structural_count + scales.size());
  for (const Col col : problem.matrix.indices()) {
    IntegerColumn column;
    column.reserve(problem.matrix[col].size());
    for (const auto& [row, value] : problem.matrix[col])
      column.push_back({row, integral_multiple(value, scales[row])});
    nonzero_count += std::ssize(column);
    columns.push_back(std::move(column));
    bounds.push_back(problem.col_bounds[col]);
  }
  for (const Row row : scales.indices()) {
    columns.push_back({{row, -scales[row]}});
    bounds.push_back(problem.row_bounds[row]);
  }
  costs.numerators.resize(var_count());
}

BasisStatus IntegralLp::resting_status(Var var, BasisStatus wanted) const {
  const auto& [lower, upper] = bounds[var];
  if (upper && (wanted == BasisStatus::at_upper || !lower)) return BasisStatus::at_upper;
  return lower ? BasisStatus::at_lower : BasisStatus::at_zero;
}

}  // namespace lp_solve
