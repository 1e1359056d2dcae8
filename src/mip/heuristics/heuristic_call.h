// One run of one heuristic, as a value.
#pragma once

#include <cstdint>

#include "mip/heuristics/heuristic.h"
#include "mip/heuristics/neighbourhoods.h"

namespace lp_solve {

struct HeuristicCall {
  Heuristic heuristic = Heuristic::rounding;
  std::int64_t work_limit = 0;
  std::uint64_t seed = 0;
  NeighbourhoodSize size{};
  bool has_lp = true;                 // if not, RENS and RINS go by the root's starting point
  bool completes_in_sub_mip = false;  // a rounding or a failed dive leaves the rest to one
  bool is_first = false;              // of this heuristic
};

}  // namespace lp_solve
