// How much a search may spend, and how soon it reaches for its dearer techniques.
#pragma once

#include <cstdint>
#include <limits>

#include "lp_solve/result.h"

namespace lp_solve {

struct Effort {
  bool is_spent(const Statistics& spent) const {
    return spent.work >= work_limit || spent.nodes >= node_limit;
  }

  std::int64_t work_limit = std::numeric_limits<std::int64_t>::max() / 4;
  std::int64_t node_limit = std::numeric_limits<std::int64_t>::max() / 4;
  // Inside a heuristic: a light root, and no further nesting.
  bool is_nested = false;
  // For testing: every technique runs at the first chance, as it would only on a hard problem.
  bool is_eager = false;
};

}  // namespace lp_solve
