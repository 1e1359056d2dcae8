// Solves an LP of many more columns than rows as a series of narrow ones (Bixby et al. 1992). The
// columns that are left out stay at a bound; after each solve, the most attractive of them are let
// in and the least promising of the others put out.
#pragma once

#include "lp/simplex/engine.h"

namespace lp_solve {

// Leaves the engine at the last basis, which is optimal unless something went wrong or it was
// stopped.
void sift(Engine& engine);

}  // namespace lp_solve
