// Cuts across a set of nodes of a network (Ortega and Wolsey 2003). A row that balances flows is a
// node, and a column that lies in just two such rows is an arc. Summing the rows of a set cancels
// the arcs within it, and leaves a knapsack on those that cross its border. The cut is deep if
// these are barely open, so sets are grown by contracting the most open arcs first.
#pragma once

#include <cstdint>

#include "mip/cuts/row_cutter.h"
#include "util/random.h"

namespace lp_solve {

// Ends when the cutter's work reaches the limit.
void separate_cut_sets(const LpView& lp, Random& random, RowCutter& cutter,
                       std::int64_t work_limit);

}  // namespace lp_solve
