// How a run of the simplex ends, and the limits that a caller may put on it.
#pragma once

#include <cstdint>
#include <limits>

#include "lp_solve/problem.h"

namespace lp_solve {

enum class LpStatus {
  optimal,
  infeasible,   // infeasibility_proof() says why
  unbounded,    // the values are feasible, and unbounded_ray() leads on from them
  cut_off,      // the optimum, if there is one, is above the cutoff; the duals prove it
  pivot_limit,  // objective() is an estimate, and proves nothing
  stopped,      // by the stop condition
  failed,       // numerical trouble that no recovery cured; proves nothing
};

struct LpLimits {
  double cutoff = infinity;
  std::int64_t pivots = std::numeric_limits<std::int64_t>::max();  // for this call
};

}  // namespace lp_solve
