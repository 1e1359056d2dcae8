// Finds a direction in which the objective improves for ever. Such directions are the improving
// points of the recession cone: the problem with each finite limit moved to zero. The simplex finds
// one, and a deletion filter then holds still every column that it can do without.
#pragma once

#include "analysis/explain/feasibility.h"
#include "lp_solve/explain.h"
#include "util/stop_condition.h"

namespace lp_solve {

UnboundedRay find_unbounded_ray(const Model& model, const FeasibilityTest& test,
                                const StopCondition& stop);

}  // namespace lp_solve
