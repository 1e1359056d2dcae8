// Turns a start that leads to no solution into one that does, by changing little. It minimises the
// distance from the start's discrete values, and then the objective at that distance. Both
// searches are short, so the repair need not be the least one.
#pragma once

#include <optional>

#include "analysis/extension.h"
#include "analysis/reoptimize/reoptimizer.h"

namespace lp_solve {

std::optional<ColVector<double>> repaired_start(const Problem& problem, const Terms& start,
                                                Reoptimizer& reoptimizer);

}  // namespace lp_solve
