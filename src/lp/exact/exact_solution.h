// The exact answer to an LP, with its evidence. Each vector has an entry for every variable: the
// columns, and then the rows' activities.
#pragma once

#include "lp/exact/rational_vector.h"
#include "lp/lp_status.h"
#include "lp/standard_form.h"

namespace lp_solve {

struct ExactSolution {
  LpStatus status = LpStatus::failed;  // or optimal, infeasible, unbounded or stopped
  VarVector<BasisStatus> statuses{};

  Rational objective{};     // of an optimum
  RationalVector values{};  // an optimum, or the start of the ray
  // Those of the rows are the duals. An infeasible LP has the reduced costs of a zero objective,
  // which the bounds then keep above zero (Farkas 1902). It has none if two bounds cross.
  RationalVector reduced_costs{};
  RationalVector ray{};
  Statistics statistics{};
};

}  // namespace lp_solve
