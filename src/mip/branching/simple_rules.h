// The branching rules that look only at the LP's values and the costs.
#pragma once

#include <span>

#include "lp_solve/options.h"
#include "mip/branching/branching.h"
#include "util/random.h"

namespace lp_solve {

// The candidates come by rising column, and ties go to the lowest. They may be reordered.
const Branching& choose_by_simple_rule(BranchRule rule, std::span<Branching> candidates,
                                       const ColVector<double>& costs, Random& random);

}  // namespace lp_solve
