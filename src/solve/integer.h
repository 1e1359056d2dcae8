// The pipeline for a problem that needs a search. Every solution that it reports or returns has
// passed is_feasible() on the problem as given.
#pragma once

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "mip/parameters.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Minimises, within the limits of both the options and the parameters. Fills the status, stop
// reason, objective, best bound, values, activities and statistics.
Result solve_integer(const Problem& problem, const Options& options, Observer& observer,
                     const StopCondition& stop, SearchParameters parameters = {});

}  // namespace lp_solve
