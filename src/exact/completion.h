// Repairs a point of the search: its discrete choices stay, and an exact LP gives the other columns
// their best values (Eifler and Gleixner 2023).
#pragma once

#include <optional>

#include "exact/exact_point.h"
#include "lp_solve/result.h"
#include "model/column_bounds.h"
#include "util/stop_condition.h"

namespace lp_solve {

// `choices` fixes each integer column, and at zero each other column that is switched off. The
// result has passed is_feasible().
std::optional<ExactPoint> complete_exactly(const Problem& kinds, const ExactProblem& problem,
                                           const ColumnBounds& choices, const StopCondition& stop,
                                           Statistics& statistics);

// Returns the LP that is left when the discrete choices are fixed as a solution makes them.
ExactProblem with_choices_fixed(const Problem& kinds, ExactProblem problem,
                                const ColVector<Rational>& values);

}  // namespace lp_solve
