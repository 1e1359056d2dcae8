#include "exact/exact_grid.h"

#include "exact/vertex_grid.h"

namespace lp_solve {
namespace {

std::optional<ExactGrid> grid_of(const Problem& kinds, const ExactProblem& problem,
                                 const std::optional<Rational>& continuous_step) {
  Rational step;
  for (const auto& [col, cost] : nonzeros_of(problem.cost)) {
    if (kinds.is_integer[col]) {
      step = common_divisor(step, cost);
    } else if (continuous_step) {
      step = common_divisor(step, cost * *continuous_step);
    } else {
      return std::nullopt;
    }
  }
  return ExactGrid{sgn(step) == 0 ? 1 : step, problem.cost_offset};
}

}  // namespace

std::optional<ExactGrid> ExactGrid::of_solutions(const Problem& kinds,
                                                 const ExactProblem& problem) {
  return grid_of(kinds, problem, std::nullopt);
}

std::optional<ExactGrid> ExactGrid::of_vertices(const Problem& kinds, const ExactProblem& problem) {
  const std::optional<ExactGrid> grid = of_solutions(kinds, problem);
  return grid ? grid : grid_of(kinds, problem, continuous_step(kinds, problem));
}

Rational ExactGrid::at_most(const Rational& value) const {
  return offset + step * floor_of((value - offset) / step);
}

Rational ExactGrid::at_least(const Rational& value) const {
  return offset + step * ceiling_of((value - offset) / step);
}

}  // namespace lp_solve
