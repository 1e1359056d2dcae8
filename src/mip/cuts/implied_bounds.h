// Implied bound cuts: the variable bounds that the point violates, the worst of each column's side.
#pragma once

#include <vector>

#include "mip/cuts/lp_view.h"

namespace lp_solve {

// Appends to `found`.
void separate_implied_bounds(const LpView& lp, std::vector<Cut>& found);

}  // namespace lp_solve
