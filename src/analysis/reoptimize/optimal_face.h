// Chooses among the optima of an LP by the lexicographic simplex (Isermann 1982). The optima are
// the points at which every variable with a nonzero reduced cost stays on its bound. So each
// objective in turn is minimised, and those variables are fixed. No computed number ever enters the
// LP: the last face is given by the model's own bounds and by zeros, and its vertex is proved like
// any other.
#pragma once

#include "analysis/reoptimize/preferences.h"
#include "analysis/reoptimize/reoptimizer.h"

namespace lp_solve {

// Returns the preferred optimum, with duals of the first objective, or else says which objective is
// unbounded. If the reoptimizer stops first, it returns `optimum` itself.
Result preferred_vertex(const Problem& lp, const Preferences& preferences, Result optimum,
                        Reoptimizer& reoptimizer);

// Returns the preferred optimum among the points that make the same discrete choices as `values`.
Result preferred_completion(const Problem& problem, const Preferences& preferences,
                            const ColVector<double>& values, Reoptimizer& reoptimizer);

}  // namespace lp_solve
