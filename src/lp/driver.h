// Chooses the method for an LP. A simplex that has a basis goes on from it. Otherwise the LP's
// shape decides between sifting, the simplex on the dual form, and the dual simplex from a crash
// basis, which gives way to the interior point or the first-order method if that looks cheaper.
// Every method ends in the simplex, so the result is always a basic solution.
#pragma once

#include "lp/simplex/simplex.h"

namespace lp_solve {

LpStatus solve_lp(Simplex& simplex, const LpLimits& limits = {});

}  // namespace lp_solve
