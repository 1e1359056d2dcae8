// Ranging at an optimal basis (Chvatal 1983, "Linear Programming", chapter 10). An active bound may
// move until a basic variable meets one of its own bounds, which is a primal ratio test in both
// directions. A cost may move until a reduced cost changes sign, which is a dual one.
#pragma once

#include "lp/simplex/simplex.h"
#include "lp_solve/problem.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

// `simplex` holds an optimal basis of the minimised `problem`, perhaps with other column bounds.
// A fixed column never limits another's cost; its own cost is ranged as if it were held by just the
// bound that it presses on. The result is empty if `stop` is reached first.
Ranging compute_ranging(const Problem& problem, Simplex& simplex, const StopCondition& stop = {});

}  // namespace lp_solve
