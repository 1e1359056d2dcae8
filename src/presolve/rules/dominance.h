// One column dominates another if a move of the second, the giver, is made up for by a move of the
// first, the taker: together they cost nothing and take no row towards a bound. The giver can then
// be fixed, provided that the taker's own bound is not in the way (Gamrath, Koch, Martin,
// Miltenberger and Weninger 2015).
#pragma once

#include "presolve/reducer.h"

namespace lp_solve::presolving {

// Given such a pair of moves, with the taker going `rate` for each unit of the giver: whether some
// optimum has the giver at its bound.
bool can_fix_dominated(Reducer& reducer, Move dominated, Move dominating, double rate);

}  // namespace lp_solve::presolving
