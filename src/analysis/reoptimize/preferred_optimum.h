// Chooses among the optima of any problem. For one that needs a search, each later objective is
// minimised with a row that holds the one before it at its best.
#pragma once

#include "analysis/reoptimize/preferences.h"
#include "analysis/reoptimize/reoptimizer.h"

namespace lp_solve {

// `found` is the best solution for the problem's own objective. If the reoptimizer stops, the
// result is as far as it came. It is unbounded if a later objective is.
Result preferred_optimum(const Problem& problem, const Preferences& preferences, Result found,
                         Reoptimizer& reoptimizer);

}  // namespace lp_solve
