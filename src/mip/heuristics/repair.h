// Repairs a point whose integer columns are integral, but which violates some rows. Each sub-MIP
// frees the columns near a few violated rows, gives every violated row a slack, and minimises the
// slacks (Munguia, Ahmed, Bader, Nemhauser and Shao 2018). Rows that are met stay met.
#pragma once

#include "mip/heuristics/neighbourhoods.h"
#include "mip/heuristics/sub_mip.h"

namespace lp_solve {

enum class RepairOutcome { feasible, improved, stuck };

// The point must lie within the columns' bounds, and stays within them.
RepairOutcome repair(ColVector<double>& point, const Formulation& formulation,
                     NeighbourhoodSize& size, SubMipRunner& sub_mips, Random& random);

}  // namespace lp_solve
