// The pipeline under Options::exact: an exact solve for each objective, then the duals and the
// certificate, if they are asked for.
#pragma once

#include "lp_solve/solve.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Throws ModelError if the options ask for what an exact solve cannot give.
Result solve_exactly_until(const StopCondition& stop, const Model& model, const Options& options,
                           Observer& observer);

}  // namespace lp_solve
