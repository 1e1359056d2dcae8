// A grid of objective values: the offset plus the integer multiples of the step.
#pragma once

#include <optional>

#include "model/exact_problem.h"

namespace lp_solve {

struct ExactGrid {
  // Returns the grid that holds every solution, if only integer columns have costs.
  static std::optional<ExactGrid> of_solutions(const Problem& kinds, const ExactProblem& problem);
  // Returns one that holds the best solution of each discrete choice. It exists more often.
  static std::optional<ExactGrid> of_vertices(const Problem& kinds, const ExactProblem& problem);

  Rational at_most(const Rational& value) const;
  Rational at_least(const Rational& value) const;
  Rational below(const Rational& value) const { return at_least(value) - step; }

  Rational step;  // positive
  Rational offset;
};

}  // namespace lp_solve
