// The pipeline for an LP: presolve, simplex, postsolve, and the check against the problem as given.
// An answer that fails the check or leaves a doubt goes to the precise simplex if the LP is small
// enough, and then to the simplex again with more careful settings.
#pragma once

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Minimises the linear relaxation. Fills the status, objective, best bound, values, activities,
// duals, reduced costs, basis and statistics.
Result solve_linear(const Problem& problem, const Options& options, Observer& observer,
                    const StopCondition& stop);

}  // namespace lp_solve
