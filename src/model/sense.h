// The solver only minimises. A maximised model is solved with its costs negated, and these turn
// every objective value, dual and cost range back on the way out.
#pragma once

#include "lp_solve/options.h"
#include "lp_solve/problem.h"
#include "lp_solve/result.h"

namespace lp_solve {

Problem with_negated_objective(Problem problem);
Options with_negated_objective(Options options);
void negate_objective(Result& result);
void negate(Fraction& fraction);

}  // namespace lp_solve
