// Computes what a caller may ask for beyond the solution: duals, ranging and the tableau. For a
// problem that needed a search, they describe the LP that is left when its discrete choices are
// fixed as they were made.
#pragma once

#include "lp_solve/options.h"
#include "lp_solve/problem.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

inline bool needs_duals(const Requests& requests) {
  return requests.duals || requests.ranging || requests.tableau;
}

// Takes the duals and the basis from the optimum of the LP with the discrete choices fixed. It
// takes the LP's values too, as only they are sure to match that basis.
void adopt_duals(const Problem& problem, Result lp, Result& result);

// `result` holds a solution of the minimised problem, and perhaps its basis. Whatever `stop` cuts
// short is left empty.
void add_requested_analysis(const Problem& problem, const Options& options,
                            const StopCondition& stop, Result& result);

}  // namespace lp_solve
