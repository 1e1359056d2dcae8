// Flow path cuts (Van Roy and Wolsey 1987), of which the (l,S) inequalities of lot sizing are the
// best known. A path is a chain of tight rows, each added to cancel the flow that the ones before
// pass on. Its first k rows say that their inflows cover a demand D(k). If an inflow to row k is
// switched by a binary, it can serve only the demand from there on, so it may be replaced by
//
//   (D(last) - D(k - 1)) * binary.
//
// Rounding one sum of rows cannot find this, since it gives every such binary the whole demand.
#pragma once

#include <cstdint>

#include "mip/cuts/row_cutter.h"
#include "util/random.h"

namespace lp_solve {

// Starts from the rows in random order, until the cutter's work reaches the limit.
void separate_flow_paths(const LpView& lp, Random& random, RowCutter& cutter,
                         std::int64_t work_limit);

}  // namespace lp_solve
