// The cut loop of a proof. Its cuts come from rows of the tableau (Gomory 1960) and from single
// rows (Marchand and Wolsey 2001). The simplex only suggests the multipliers, and each cut is then
// derived exactly (split_cut.h).
#pragma once

#include "certificate/proved_problem.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Adds the cuts that bind in the end as rows, unless they close too little of the gap.
Statistics add_proved_cuts(ProvedProblem& problem, ViprWriter& writer, std::int64_t work_limit,
                           const StopCondition& stop);

}  // namespace lp_solve
