// Adding up the counts of the parts of a search.
#pragma once

#include <algorithm>

#include "lp_solve/result.h"

namespace lp_solve {

inline void operator+=(Statistics& total, const Statistics& part) {
  total.pivots += part.pivots;
  total.nodes += part.nodes;
  total.max_depth = std::max(total.max_depth, part.max_depth);
  total.work += part.work;
}

inline Statistics operator+(Statistics total, const Statistics& part) {
  total += part;
  return total;
}

// What was counted between two readings.
inline Statistics operator-(const Statistics& later, const Statistics& earlier) {
  return {.pivots = later.pivots - earlier.pivots,
          .nodes = later.nodes - earlier.nodes,
          .max_depth = later.max_depth,
          .work = later.work - earlier.work};
}

}  // namespace lp_solve
