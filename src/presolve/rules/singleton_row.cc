// A row with one entry is a pair of bounds on its column.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {

void reduce_singleton_row(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  if (problem[row].size() != 1) return;
  const auto [col, value] = problem[row][0];
  if (problem.is_protected(col)) return;
  const double size = std::abs(value);
  // Leave the row if its coefficient is no larger than its round-off, since it then says nothing
  // certain.
  if (problem.noise(row) > accepted_violation * size && size < 1) return;
  const double tolerance = (accepted_violation * std::min(1.0, size) + problem.noise(row)) / size;
  const Bounds implied = problem.arithmetic().product(problem.bounds(row), {1, value});
  if (implied.lower == infinity || implied.upper == -infinity) return;  // by overflow
  if (const auto bounds = narrowed(problem, col, implied, tolerance)) {
    reducer.turn_into_bounds(row, *bounds);
  }
}

}  // namespace lp_solve::presolving
