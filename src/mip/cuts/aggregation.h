// Cuts from the LP's own rows (Marchand and Wolsey 2001). Each row is tried alone. While that gives
// no cut, a tight row is added that cancels the continuous column farthest from its bounds, as that
// column is what weakens the cut most. On a network the sums are sets of nodes.
#pragma once

#include <cstdint>

#include "mip/cuts/row_cutter.h"
#include "util/random.h"
#include "util/slice.h"

namespace lp_solve {

// Starts from the rows in random order, until the cutter's work reaches the limit.
void separate_aggregations(const LpView& lp, int max_rows, Slice slice, Random& random,
                           RowCutter& cutter, std::int64_t work_limit);

}  // namespace lp_solve
