// How many tasks a round has, and how long they are. The tasks of a round do not hear of each
// other's solutions and pseudocosts, so it is kept to a small share of the search so far. All of
// this follows from counted work, and nothing from the number of workers.
#pragma once

#include <cstdint>

#include "lp_solve/result.h"

namespace lp_solve {

struct RoundShape {
  int width = 1;
  std::int64_t task_work = 0;  // zero while the tree is too small to share out
};

// `tree` counts the search below the root so far, and `size` is the cost of a pass over the
// problem.
RoundShape shape_round(const Statistics& tree, std::int64_t open_nodes, std::int64_t size);

}  // namespace lp_solve
