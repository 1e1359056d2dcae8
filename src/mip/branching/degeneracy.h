// Says how much a node's LP objective can tell about its branchings (Berthold, Gamrath and
// Salvagnin 2019). If most nonbasic variables have a reduced cost of zero, the LP is dual
// degenerate: it has many optima, and a child can usually move to another at no loss.
#pragma once

#include "lp/simplex/simplex.h"

namespace lp_solve {

// Returns the weight of the gains in a branching's score: 1 as a rule, and far less for a
// degenerate LP. The LP must be optimal.
double gain_weight_of(const Simplex& lp);

}  // namespace lp_solve
