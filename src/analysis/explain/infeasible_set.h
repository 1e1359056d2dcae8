// Finds an irreducible infeasible set. The relaxation is tried first, since its proofs say what to
// drop. Only a conflict that needs integers, sets or semi-continuity calls for the search.
#pragma once

#include <optional>

#include "analysis/explain/feasibility.h"
#include "lp_solve/explain.h"
#include "util/stop_condition.h"

namespace lp_solve {

// The model is infeasible, at least with the objective limit. That limit is a member only if the
// model is not known to be infeasible without it.
InfeasibleSet find_infeasible_set(const Model& model, std::optional<double> objective_limit,
                                  const FeasibilityTest& test, const StopCondition& stop);

}  // namespace lp_solve
