#include "lp/standard_form.h"

#include <algorithm>
#include <cmath>

#include "lp/scaling.h"

namespace lp_solve {

std::shared_ptr<const VarMatrix> with_logicals(VarMatrix structurals, int row_count) {
  for (const Row row : IndexRange<Row>(row_count)) {
    structurals.add_entry(row, -1);
    structurals.finish_line();
  }
  return std::make_shared<const VarMatrix>(std::move(structurals));
}

StandardForm::StandardForm(const Problem& problem, const ScaleFactors& factors)
    : structural_count(problem.col_count()), cost_unit(1 / factors.objective) {
  const int count = problem.col_count() + problem.row_count();
  for (VarVector<double>* values : {&cost, &lower, &upper, &unit}) values->reserve(count);
  VarMatrix scaled;
  scaled.reserve(count, problem.matrix.nonzero_count() + problem.row_count());
  for (const Col col : problem.cols()) {
    const double factor = factors.cols[col];
    for (const auto [row, value] : problem.matrix[col]) {
      scaled.add_entry(row, value * factor * factors.rows[row]);
    }
    scaled.finish_line();
    add_var(problem.cost[col] * factor * factors.objective, problem.col_lower[col] / factor,
            problem.col_upper[col] / factor, factor);
  }
  for (const Row row : problem.rows()) {
    const double factor = factors.rows[row];
    add_var(0, problem.row_lower[row] * factor, problem.row_upper[row] * factor, 1 / factor);
  }
  matrix = with_logicals(std::move(scaled), row_count());
}

Variable StandardForm::variable_of(Var var) const {
  if (var < structural_count) return {.col = Col{static_cast<int>(var)}};
  return {.row = Row{var - structural_count}};
}

void StandardForm::add_var(double var_cost, double var_lower, double var_upper, double var_unit) {
  cost.push_back(var_cost);
  lower.push_back(var_lower);
  upper.push_back(var_upper);
  unit.push_back(var_unit);
}

void StandardForm::add_rows(const RowMatrix& new_rows, const RowVector<double>& row_lower,
                            const RowVector<double>& row_upper, bool scale) {
  const int first_new = row_count();
  for (const Row row : new_rows.lines()) {
    double largest = 0;
    for (const auto [col, value] : new_rows[row]) {
      largest = std::max(largest, std::abs(value) * unit[structural(col)]);
    }
    const double row_unit = scale && largest > 0 ? nearest_power_of_two(largest) : 1;
    add_var(0, row_lower[row] / row_unit, row_upper[row] / row_unit, row_unit);
  }

  const ColumnMatrix additions = new_rows.transposed(structural_count);
  VarMatrix extended;
  extended.reserve(var_count(),
                   matrix->nonzero_count() + additions.nonzero_count() + new_rows.line_count());
  for (const Col col : additions.lines()) {
    const Var var = structural(col);
    for (const auto [row, value] : column(var)) extended.add_entry(row, value);
    for (const auto [offset, value] : additions[col]) {
      const Row row{first_new + offset};
      extended.add_entry(row, value * unit[var] / unit[logical(row)]);
    }
    extended.finish_line();
  }
  matrix = with_logicals(std::move(extended), row_count());
}

void StandardForm::remove_rows(const RowVector<bool>& removed) {
  RowVector<Row> new_row(row_count(), no_row);
  int kept = 0;
  for (const Row row : rows()) {
    if (!removed[row]) new_row[row] = Row{kept++};
  }
  for (VarVector<double>* values : {&cost, &lower, &upper, &unit}) {
    for (const Row row : removed.indices()) {
      if (!removed[row]) (*values)[logical(new_row[row])] = (*values)[logical(row)];
    }
    values->resize(structural_count + kept);
  }

  VarMatrix reduced;
  reduced.reserve(var_count(), matrix->nonzero_count());
  for (const Var var : structurals()) {
    for (const auto [row, value] : column(var)) {
      if (!removed[row]) reduced.add_entry(new_row[row], value);
    }
    reduced.finish_line();
  }
  matrix = with_logicals(std::move(reduced), kept);
}

}  // namespace lp_solve
