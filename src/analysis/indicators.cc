#include "analysis/indicators.h"

#include <stdexcept>
#include <utility>
#include <vector>

namespace lp_solve {
namespace {

Bounds take_limits(Problem& problem, Row row) {
  return {std::exchange(problem.row_lower[row], -infinity),
          std::exchange(problem.row_upper[row], infinity)};
}

}  // namespace

LoweredProblem lower_indicators(Problem problem, std::span<const Indicator> indicators,
                                BigM big_m) {
  RowVector<Row> origins;
  for (const Row row : problem.rows()) origins.push_back(row);
  std::vector<Bounds> limits;
  for (const auto [row, col, value] : indicators) {
    if (!problem.is_integer[col] || problem.col_lower[col] < 0 || problem.col_upper[col] > 1) {
      throw std::invalid_argument("the column of an indicator must be binary");
    }
    limits.push_back(take_limits(problem, row));
  }

  const RowMatrix rows = problem.matrix_by_row();
  Extension extension(std::move(problem), big_m);
  for (int k = 0; const auto [row, col, value] : indicators) {
    Terms terms;
    for (const Entry<Col> term : rows[row]) terms.push_back(term);
    extension.add_implication(col, value, terms, limits[k++]);
    if (origins.size() == extension.row_count()) continue;
    origins.resize(extension.row_count() - 1, no_row);
    origins.push_back(row);
  }
  return {extension.build(), std::move(origins)};
}

Problem with_indicators_decided(Problem problem, std::span<const Indicator> indicators,
                                const ColVector<double>& values) {
  for (const auto [row, col, value] : indicators) {
    if ((values[col] != 0) != value) take_limits(problem, row);
  }
  return problem;
}

}  // namespace lp_solve
