// A basic solution of a minimised LP. reduced_costs = cost - matrix' duals, so a row or column at
// its lower bound has a dual value of at least zero, and one at its upper bound of at most zero.
#pragma once

#include "lp_solve/basis.h"

namespace lp_solve {

struct LpSolution {
  ColVector<double> values;
  RowVector<double> activities;
  ColVector<double> reduced_costs;
  RowVector<double> duals;
  Basis basis;
};

}  // namespace lp_solve
