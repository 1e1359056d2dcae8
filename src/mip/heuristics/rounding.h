// Rounding with propagation: the integer columns are fixed one by one near the values of a point,
// and what each fixing implies steers the later ones.
#pragma once

#include <optional>

#include "mip/node/subproblem.h"

namespace lp_solve {

// Makes the integers of `point` whole, and says whether propagation accepts them all. Leaves the
// subproblem some levels deeper.
bool fix_by_rounding(Subproblem& subproblem, ColVector<double>& point);

// Rounds, and then solves the LP for any columns that are left.
std::optional<ColVector<double>> round_and_complete(Subproblem& subproblem,
                                                    ColVector<double> point);

}  // namespace lp_solve
