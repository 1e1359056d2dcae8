// The last resort for an LP that doubles cannot settle: the revised primal simplex in exact
// arithmetic. Its first phase minimises the sum of infeasibilities, and Bland's rule (1977) ends
// any stall. It is meant to start from a basis that is nearly optimal.
//
// The count of basic variables at the start must be right, and no bounds may cross. A solve fails
// once it has passed the work limit.
#pragma once

#include "lp/exact/exact_solution.h"
#include "lp/exact/integral_lp.h"
#include "lp/proved_lp.h"
#include "util/stop_condition.h"

namespace lp_solve {

ExactSolution solve_exactly(IntegralLp lp, const VarVector<BasisStatus>& start,
                            std::int64_t work_limit, const StopCondition& stop);

// If the data are short decimals, this answer is exact too. Where the rounding of long numbers
// could have made a reduced cost, a pivot or an infeasibility, that is taken for zero (Oettli and
// Prager 1964), and the bounds in its way are widened.
ProvedLp solve_exactly(const UnscaledLp& lp, const VarVector<BasisStatus>& start,
                       std::int64_t work_limit, const StopCondition& stop);

}  // namespace lp_solve
