// Solves a problem whose linear relaxation is unbounded. With rational data and no sets, it is
// unbounded as soon as it has any solution (Meyer 1974). A set may forbid every ray, though, so the
// problem is split on sets until each part is infeasible, bounded, or has a ray that they allow.
#pragma once

#include "mip/solver.h"

namespace lp_solve {

// Works like search(), but `may_be_unbounded` in its result means that the problem is unbounded.
SearchResult search_unbounded_relaxation(const Problem& problem, const Options& options,
                                         const SearchParameters& parameters, Observer& observer,
                                         const StopCondition& stop);

}  // namespace lp_solve
