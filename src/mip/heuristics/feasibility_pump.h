// The feasibility pump (Fischetti, Glover and Lodi 2005) alternates between rounding an LP's point
// and finding the LP's point nearest to the rounded one. The true objective is mixed in and fades
// (Achterberg and Berthold 2007), and the rounding propagates (Fischetti and Salvagnin 2009).
#pragma once

#include <cstdint>

#include "mip/relaxation/subproblem.h"
#include "util/random.h"

namespace lp_solve {

struct PumpResult {
  ColVector<double> point;  // a solution, or else the LP's point that was nearest to integral
  bool is_solution = false;
};

// The subproblem's values must be its LP's optimum. It comes back at the same level.
PumpResult pump(Subproblem& subproblem, Random& random, std::int64_t work_limit);

}  // namespace lp_solve
