// Picks the pipeline that suits a problem, for the first solve and for all later ones.
#pragma once

#include "analysis/reoptimize/reoptimizer.h"
#include "lp_solve/observer.h"

namespace lp_solve {

Result solve_problem(const Problem& problem, const Options& options, Observer& observer,
                     const StopCondition& stop);

// The observer hears only how many pivots and nodes the later solves take, since their objectives
// and solutions are not the model's.
Reoptimizer make_reoptimizer(const Options& options, Observer& observer, const StopCondition& stop);

}  // namespace lp_solve
