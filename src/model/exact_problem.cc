#include "model/exact_problem.h"

#include <cmath>
#include <map>
#include <utility>

namespace lp_solve {
namespace {

ExactBounds exact_bounds_of(double lower, double upper) {
  ExactBounds bounds;
  if (std::isfinite(lower)) bounds.lower = rational_of(lower);
  if (std::isfinite(upper)) bounds.upper = rational_of(upper);
  return bounds;
}

}  // namespace

ExactProblem::ExactProblem(const Problem& problem, std::span<const ExactNumber> exact_numbers)
    : matrix(problem.col_count()), cost_offset(rational_of(problem.cost_offset)) {
  cost.reserve(problem.col_count());
  col_bounds.reserve(problem.col_count());
  row_bounds.reserve(problem.row_count());
  for (const Col col : problem.cols()) {
    cost.push_back(rational_of(problem.cost[col]));
    col_bounds.push_back(exact_bounds_of(problem.col_lower[col], problem.col_upper[col]));
  }
  for (const Row row : problem.rows())
    row_bounds.push_back(exact_bounds_of(problem.row_lower[row], problem.row_upper[row]));

  std::map<std::pair<Col, Row>, Rational> entries;
  for (const auto& [place, row, col, text, rank] : exact_numbers) {
    if (rank != 0) continue;
    Rational value(text);
    using Place = ExactNumber::Place;
    if (place == Place::cost) cost[col] = value;
    if (place == Place::cost_offset) cost_offset = value;
    if (place == Place::col_lower) col_bounds[col].lower = value;
    if (place == Place::col_upper) col_bounds[col].upper = value;
    if (place == Place::row_lower) row_bounds[row].lower = value;
    if (place == Place::row_upper) row_bounds[row].upper = value;
    if (place == Place::entry) entries[{col, row}] = std::move(value);
  }

  for (const Col col : problem.cols()) {
    matrix[col].reserve(problem.matrix[col].size());
    for (const auto [row, entry] : problem.matrix[col]) {
      const auto listed = entries.find({col, row});
      matrix[col].push_back({row, listed == entries.end() ? rational_of(entry) : listed->second});
    }
  }
}

RowVector<ExactLine<Col>> ExactProblem::matrix_by_row() const {
  RowVector<ExactLine<Col>> rows(row_bounds.size());
  for (const Col col : matrix.indices()) {
    for (const auto& [row, value] : matrix[col]) rows[row].push_back({col, value});
  }
  return rows;
}

}  // namespace lp_solve
