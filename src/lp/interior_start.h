// Takes an engine to a nearly optimal basis by the interior point method and a crossover.
#pragma once

#include <optional>

#include "lp/interior/factor_plan.h"
#include "lp/simplex/engine.h"

namespace lp_solve {

// Charges the engine for it, up to about `planning_work`. Returns nothing if a run would take far
// more than `most_work`, or if its factor would not fit in memory.
std::optional<FactorPlan> plan_interior_start(const StandardForm& lp, double most_work,
                                              double planning_work, Engine& engine);

// Returns false, and leaves the basis alone, if the method gets nowhere near an optimum.
bool start_from_the_interior(Engine& engine, FactorPlan plan);

}  // namespace lp_solve
