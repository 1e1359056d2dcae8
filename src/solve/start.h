// The first solve of a problem, from the user's start. A start is completed if it can be, and else
// repaired, so that the search begins with a whole solution.
#pragma once

#include <optional>

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct WholeStart {
  std::optional<ColVector<double>> values;
  Statistics spent;
};

// Warns if the start had to be repaired, or cannot be.
WholeStart whole_start(const Problem& problem, Options options, Observer& observer,
                       const StopCondition& stop);
// Returns the options for the search that goes on from there.
Options options_after(const WholeStart& start, Options options);

Result solve_from_start(const Problem& problem, const Options& options, Observer& observer,
                        const StopCondition& stop);

}  // namespace lp_solve
