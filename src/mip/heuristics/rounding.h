// Rounding with propagation: the integer columns are fixed one by one near the values of a point,
// and what each fixing implies steers the later ones.
#pragma once

#include <optional>

#include "mip/relaxation/subproblem.h"

namespace lp_solve {

enum class RoundingRule {
  nearest,
  simple,  // a column goes the way that can break no row, if it has one
};

// Rounds the integer columns of `point`, and says whether propagation accepts them all. Leaves the
// subproblem some levels deeper.
bool fix_by_rounding(Subproblem& subproblem, RoundingRule rule, ColVector<double>& point);

// Solves the LP for the columns that a rounding has left free.
std::optional<ColVector<double>> complete_by_lp(Subproblem& subproblem);

// Rounds, and then solves the LP for any columns that are left.
std::optional<ColVector<double>> round_and_complete(Subproblem& subproblem, RoundingRule rule,
                                                    ColVector<double> point);

// Fixes a column in a new level. If propagation refuses, takes that back and returns false.
bool try_fixing(Subproblem& subproblem, Col col, double value);

}  // namespace lp_solve
