// Ranging at an optimal basis, in exact arithmetic. It follows the rules of analysis/ranging.h, and
// costs an exact solve for each variable.
#pragma once

#include <optional>
#include <vector>

#include "lp/exact/exact_solution.h"
#include "model/exact_problem.h"
#include "util/stop_condition.h"

namespace lp_solve {

// These are the fields of Ranging. A limit or a value that is missing is infinite there.
struct ExactRanging {
  RowVector<ExactBounds> right_hand_sides;
  ColVector<ExactBounds> active_bounds;
  ColVector<ExactBounds> costs;
  ColVector<std::optional<Rational>> entering_values;
};

// The result is empty if `stop` is reached first.
ExactRanging compute_exact_ranging(const ExactProblem& problem, const ExactSolution& optimum,
                                   const StopCondition& stop);

}  // namespace lp_solve
