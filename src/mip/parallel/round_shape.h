// How many tasks a round has, and how long they are. The tasks of a round do not hear of each
// other's solutions and pseudocosts, so a round is kept to a share of the search so far. Tasks
// beyond about an eighth of that work are speculative: they keep workers busy, and are cancelled if
// the round finds a much better solution. All of this follows from counted work, and nothing from
// the number of workers.
#pragma once

#include "mip/policy.h"
#include "mip/tree/scheduler.h"

namespace lp_solve {

// If there are enough nodes, the width of a round is a small power of two or a multiple of this.
// The usual numbers of workers divide it, so they finish together.
constexpr int even_width = 8;

RoundShape choose_round_shape(const RoundInputs& inputs, Policy policy = Policy::when_it_pays);

}  // namespace lp_solve
