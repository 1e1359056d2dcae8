#include "analysis/explain/requirements.h"

#include <algorithm>

namespace lp_solve {

std::vector<Requirement> requirements_of(const Problem& problem) {
  using Kind = Requirement::Kind;
  std::vector<Requirement> all;
  all.reserve(problem.sets.size() + problem.row_count() + problem.col_count());
  for (int set = 0; set < std::ssize(problem.sets); ++set) all.push_back({Kind::set, set});
  for (const Col col : problem.cols()) {
    if (problem.is_integer[col]) all.push_back({Kind::integer, col});
  }
  for (const Col col : problem.cols()) {
    if (problem.is_semicontinuous[col]) all.push_back({Kind::semicontinuous, col});
  }
  for (const Row row : problem.rows()) {
    const bool is_free = problem.row_lower[row] == -infinity && problem.row_upper[row] == infinity;
    if (!is_free) all.push_back({Kind::row, row});
  }
  for (const Col col : problem.cols()) {
    if (problem.is_semicontinuous[col]) continue;
    if (problem.col_lower[col] > -infinity) all.push_back({Kind::lower_bound, col});
    if (problem.col_upper[col] < infinity) all.push_back({Kind::upper_bound, col});
  }
  return all;
}

Problem with_only(const Problem& problem, std::span<const Requirement> kept) {
  using Kind = Requirement::Kind;
  Problem part;
  for (int k = 0; k < problem.row_count(); ++k) part.add_row(-infinity, infinity);
  for (int k = 0; k < problem.col_count(); ++k) part.add_column(0, -infinity, infinity);
  part.matrix = problem.matrix;

  for (const Requirement requirement : kept) {
    const Kind kind = requirement.kind;
    const Row row = requirement.row();
    const Col col = requirement.col();
    if (kind == Kind::set) part.sets.push_back(problem.sets[requirement.index]);
    if (kind == Kind::integer) part.is_integer[col] = true;
    if (kind == Kind::semicontinuous) part.is_semicontinuous[col] = true;
    if (kind == Kind::row) {
      part.row_lower[row] = problem.row_lower[row];
      part.row_upper[row] = problem.row_upper[row];
    }
    if (kind == Kind::lower_bound || kind == Kind::semicontinuous) {
      part.col_lower[col] = problem.col_lower[col];
    }
    if (kind == Kind::upper_bound || kind == Kind::semicontinuous) {
      part.col_upper[col] = problem.col_upper[col];
    }
  }
  return part;
}

Bounds hull_of(const Problem& problem, Col col) {
  const double lower = problem.col_lower[col];
  const double upper = problem.col_upper[col];
  if (!problem.is_semicontinuous[col]) return {lower, upper};
  if (lower > upper) return {0, 0};
  return {std::min(lower, 0.0), std::max(upper, 0.0)};
}

}  // namespace lp_solve
