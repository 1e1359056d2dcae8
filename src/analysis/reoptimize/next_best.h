// The best solutions after the first. Each is the optimum of the problem without those before it,
// so no reduction that keeps only one of several optima can lose any.
#pragma once

#include <optional>
#include <vector>

#include "analysis/reoptimize/preferences.h"
#include "analysis/reoptimize/reoptimizer.h"

namespace lp_solve {

struct NextBestRequest {
  int count = 0;
  const ColVector<bool>& is_distinctive;  // any two solutions differ in such an integer column
  std::optional<double> objective_limit;
};

// Returns fewer if there are no more, or if the reoptimizer stops. Their values and activities go
// on past the problem's own. The list also ends where a later objective has no best value.
std::vector<Result> next_best_solutions(const Problem& problem, const Preferences& preferences,
                                        const Result& best, const NextBestRequest& request,
                                        Reoptimizer& reoptimizer);

}  // namespace lp_solve
