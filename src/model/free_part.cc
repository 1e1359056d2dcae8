#include "model/free_part.h"

#include <cmath>

#include "model/check.h"

namespace lp_solve {

ColVector<double> FreePart::expand(const ColVector<double>& values) const {
  ColVector<double> whole = fixed_values;
  for (const Col col : origins.indices()) whole[origins[col]] = values[col];
  return whole;
}

std::optional<FreePart> free_part_of(const Problem& problem, const ColumnBounds& bounds) {
  RowVector<Enclosure> fixed_sums(problem.row_count());
  RowVector<bool> has_free_column(problem.row_count());
  for (const Col col : problem.cols()) {
    if (!bounds.is_fixed(col)) {
      for (const auto [row, value] : problem.matrix[col]) has_free_column[row] = true;
    } else if (bounds.lower[col] != 0) {
      for (const auto [row, value] : problem.matrix[col])
        fixed_sums[row] += product_of(value, bounds.lower[col]);
    }
  }
  FreePart part{{}, {}, bounds.lower};
  RowVector<Row> new_rows(problem.row_count(), no_row);
  for (const Row row : problem.rows()) {
    const double lower = problem.row_lower[row];
    const double upper = problem.row_upper[row];
    const Enclosure& shift = fixed_sums[row];
    if (has_free_column[row]) {
      new_rows[row] =
          part.problem.add_row(std::isinf(lower) ? lower : (Enclosure(lower) - shift).lower(),
                               std::isinf(upper) ? upper : (Enclosure(upper) - shift).upper());
    } else if (certain_violation(shift, lower, upper) > accepted_violation) {
      return std::nullopt;
    }
  }
  for (const Col col : problem.cols()) {
    if (bounds.is_fixed(col)) continue;
    for (const auto [row, value] : problem.matrix[col])
      part.problem.matrix.add_entry(new_rows[row], value);
    part.problem.add_column(problem.cost[col], bounds.lower[col], bounds.upper[col]);
    part.origins.push_back(col);
  }
  return part;
}

}  // namespace lp_solve
