// The pipeline for a problem that needs a search. Every solution that it reports or returns has
// passed is_feasible() on the problem as given.
#pragma once

#include <optional>

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "mip/parameters.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct IntegerOutcome {
  Result result;  // its status, stop reason, best bound and statistics
  std::optional<Solution> best;
};

// Minimises, within the limits of both the options and the parameters.
IntegerOutcome search_to_the_end(const Problem& problem, const Options& options, Observer& observer,
                                 const StopCondition& stop, SearchParameters parameters);

// Also fills the objective, values and activities.
Result solve_integer(const Problem& problem, const Options& options, Observer& observer,
                     const StopCondition& stop, const SearchParameters& parameters = {});

}  // namespace lp_solve
