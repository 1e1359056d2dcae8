#include "mip/heuristics/one_opt.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "model/check.h"
#include "model/tolerances.h"

namespace lp_solve {
namespace {

// Returns the integer number of units, with its sign, by which the column can move towards lower
// cost.
double possible_shift(const Formulation& formulation, Col col, const ColVector<double>& solution,
                      const RowVector<double>& activities) {
  const Problem& problem = formulation.problem;
  const double sign = problem.cost[col] > 0 ? -1 : 1;
  double room = sign > 0 ? formulation.bounds.upper[col] - solution[col]
                         : solution[col] - formulation.bounds.lower[col];
  for (const auto [row, value] : problem.matrix[col]) {
    if (room < 0.5) break;
    const double side = sign * value > 0 ? problem.row_upper[row] : problem.row_lower[row];
    room = std::min(room, (side - activities[row]) / (sign * value));
  }
  return room < infinity ? sign * std::max(std::floor(room + negligible_violation), 0.0) : 0;
}

}  // namespace

std::optional<ColVector<double>> improve_by_shifting(const Formulation& formulation,
                                                     ColVector<double> solution) {
  const Problem& problem = formulation.problem;
  RowVector<double> activities = row_activities(problem, solution);
  std::vector<Col> movable = formulation.integer_cols;
  std::erase_if(movable, [&](Col col) {
    return problem.cost[col] == 0 || possible_shift(formulation, col, solution, activities) == 0;
  });
  if (movable.empty()) return std::nullopt;

  std::ranges::stable_sort(movable, std::greater(),
                           [&](Col col) { return std::abs(problem.cost[col]); });
  for (const Col col : movable) {
    const double shift = possible_shift(formulation, col, solution, activities);
    solution[col] += shift;
    for (const auto [row, value] : problem.matrix[col]) activities[row] += value * shift;
  }
  return solution;
}

}  // namespace lp_solve
