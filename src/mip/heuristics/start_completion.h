// Makes a user's start values, which may be partial or rounded, into a checked solution.
#pragma once

#include "mip/solver.h"

namespace lp_solve {

// Fixes the discrete choices that `options.search.start` makes, and searches for the rest.
SearchResult complete_start(const Problem& problem, const Options& options,
                            const StopCondition& stop);

}  // namespace lp_solve
