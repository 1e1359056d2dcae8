#include "model/exact_problem.h"

#include <cmath>
#include <map>
#include <utility>

#include "util/decimal.h"

namespace lp_solve {
namespace {

// A bound that no value can meet becomes a pair that crosses.
ExactBounds exact_bounds_of(double lower, double upper) {
  if (lower == infinity || upper == -infinity) return {1, 0};
  ExactBounds bounds;
  if (std::isfinite(lower)) bounds.lower = rational_of(lower);
  if (std::isfinite(upper)) bounds.upper = rational_of(upper);
  return bounds;
}

void refine(Rational& number, const Rational& listed) {
  if (abs(number - listed) <= long_number_error * abs(listed)) number = listed;
}

void refine(std::optional<Rational>& bound, const Rational& listed) {
  if (bound) refine(*bound, listed);
}

double rounded_bound(const ExactBounds& bounds, Side side) {
  const std::optional<Rational>& bound = bounds[side];
  return bound ? nearest_double(*bound) : no_bound(side);
}

}  // namespace

ExactLine<Col> nonzeros_of(const ColVector<Rational>& values) {
  ExactLine<Col> nonzeros;
  for (const Col col : values.indices()) {
    if (sgn(values[col]) != 0) nonzeros.push_back({col, values[col]});
  }
  return nonzeros;
}

bool is_within(const Rational& value, const ExactBounds& bounds) {
  return (!bounds.lower || value >= *bounds.lower) && (!bounds.upper || value <= *bounds.upper);
}

bool is_crossed(const ExactBounds& bounds) {
  return bounds.lower && bounds.upper && *bounds.lower > *bounds.upper;
}

void narrow(ExactBounds& bounds, Side side, const Rational& value) {
  std::optional<Rational>& bound = bounds[side];
  if (!bound || sign_of(side) * cmp(value, *bound) < 0) bound = value;
}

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
    const Rational value(text);
    using Place = ExactNumber::Place;
    if (place == Place::cost) refine(cost[col], value);
    if (place == Place::cost_offset) refine(cost_offset, value);
    if (place == Place::col_lower) refine(col_bounds[col].lower, value);
    if (place == Place::col_upper) refine(col_bounds[col].upper, value);
    if (place == Place::row_lower) refine(row_bounds[row].lower, value);
    if (place == Place::row_upper) refine(row_bounds[row].upper, value);
    if (place == Place::entry) entries[{col, row}] = value;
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

Problem ExactProblem::rounded() const {
  Problem problem;
  problem.cost_offset = nearest_double(cost_offset);
  for (const ExactBounds& bounds : row_bounds)
    problem.add_row(rounded_bound(bounds, Side::lower), rounded_bound(bounds, Side::upper));
  for (const Col col : matrix.indices()) {
    for (const auto& [row, value] : matrix[col])
      problem.matrix.add_entry(row, nearest_double(value));
    problem.add_column(nearest_double(cost[col]), rounded_bound(col_bounds[col], Side::lower),
                       rounded_bound(col_bounds[col], Side::upper));
  }
  return problem;
}

void ExactProblem::add_row(const ExactLine<Col>& entries, ExactBounds bounds) {
  for (const auto& [col, value] : entries) matrix[col].push_back({Row{row_bounds.size()}, value});
  row_bounds.push_back(std::move(bounds));
}

}  // namespace lp_solve
