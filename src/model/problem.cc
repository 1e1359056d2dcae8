#include "lp_solve/problem.h"

#include <algorithm>

namespace lp_solve {

bool Problem::is_linear() const {
  const auto none = [](const ColVector<bool>& flags) {
    return std::find(flags.begin(), flags.end(), true) == flags.end();
  };
  return sets.empty() && none(is_integer) && none(is_semicontinuous);
}

Row Problem::add_row(double lower, double upper) {
  row_lower.push_back(lower);
  row_upper.push_back(upper);
  return Row{row_count() - 1};
}

Col Problem::add_column(double column_cost, double lower, double upper,
                        const std::vector<Entry<Row>>& entries) {
  for (const auto [row, value] : entries) {
    if (value != 0) matrix.add_entry(row, value);
  }
  matrix.finish_line();
  cost.push_back(column_cost);
  col_lower.push_back(lower);
  col_upper.push_back(upper);
  is_integer.push_back(false);
  is_semicontinuous.push_back(false);
  return Col{col_count() - 1};
}

}  // namespace lp_solve
