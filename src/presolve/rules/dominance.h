// One column dominates another if a move of the first makes up for a move of the second: together
// they cost nothing and take no row towards a bound. The dominated column can then be fixed,
// provided that the dominating column's own bound is not in the way (Gamrath, Koch, Martin,
// Miltenberger and Weninger 2015).
#pragma once

#include "presolve/reducer.h"

namespace lp_solve::presolving {

// Takes such a pair of moves, and says whether some optimum has the dominated column at its bound.
// The dominating column goes the magnitude of `rate` for each unit of the dominated one.
bool can_fix_dominated(Reducer& reducer, Move dominated, Move dominating, Ratio rate);

}  // namespace lp_solve::presolving
