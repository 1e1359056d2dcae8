// The entry points, for a caller whose clock is already running. They take the model and the
// options to be valid, and ignore the time limit and the interrupt of the options.
#pragma once

#include <vector>

#include "lp_solve/explain.h"
#include "lp_solve/observer.h"
#include "util/stop_condition.h"

namespace lp_solve {

Result solve_until(const StopCondition& stop, const Model& model, const Options& options,
                   Observer& observer);

LeastViolation relax_until(const StopCondition& stop, const Model& model, const Options& options,
                           const std::vector<Row>& kept_rows = {});

}  // namespace lp_solve
