// Cuts across a set of nodes of a network whose arcs several commodities share (Bienstock and
// Günlük 1996; Achterberg and Raack 2010). The capacities on the set's border must hold all the
// demand that has no way around them, and rounding that knapsack gives the cut.
//
// Sets are grown in one commodity at a time, by contracting the arcs with the most spare capacity
// first. The nodes of the other commodities need not be matched to them. Each arc gets as its
// length the room that it takes on the border, and each node's row is weighted by its distance from
// the commodity's sources or sinks, as in a metric inequality (Onaga and Kakusho 1971).
#pragma once

#include <cstdint>

#include "mip/cuts/flow_network.h"
#include "mip/cuts/row_cutter.h"
#include "util/random.h"

namespace lp_solve {

// Ends when the cutter's work reaches the limit.
void separate_multi_commodity(const LpView& lp, const FlowNetwork& network, Random& random,
                              RowCutter& cutter, std::int64_t work_limit);

}  // namespace lp_solve
