// The part of the doubleton rule that also serves an inequality known to be tight.
#pragma once

#include <optional>

#include "presolve/working_problem.h"

namespace lp_solve::presolving {

// Returns the bounds of the row's other column once the activity is `level` and `leaving` has left.
// There is no result if that column may not leave.
std::optional<Bounds> bounds_after_doubleton(const WorkingProblem& problem, Row row, Col leaving,
                                             double level);

}  // namespace lp_solve::presolving
