// The last resort for an LP that doubles cannot settle: the revised primal simplex in rational
// arithmetic, on sparse factors. Its first phase minimises the sum of infeasibilities, and Bland's
// rule (1977) ends any stall. It is meant to start from a basis that is nearly optimal.
//
// If the data are short decimals, the answer is exact. Where the rounding of long numbers could
// have made a reduced cost, a pivot or an infeasibility, that is taken for zero (Oettli and Prager
// 1964), and the bounds in its way are widened.
#pragma once

#include "lp/proved_lp.h"
#include "util/stop_condition.h"

namespace lp_solve {

// The count of basic variables must be right, and each nonbasic one must be at a bound that exists.
// It fails once it has passed the work limit.
ProvedLp solve_exactly(const UnscaledLp& lp, const VarVector<BasisStatus>& start,
                       std::int64_t work_limit, const StopCondition& stop);

}  // namespace lp_solve
