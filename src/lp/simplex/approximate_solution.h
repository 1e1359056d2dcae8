// A point that is nearly optimal, from a method that has no basis.
#pragma once

#include "lp/standard_form.h"

namespace lp_solve {

// By variable, in the LP's scaled terms. The structural values lie within their bounds, and the
// reduced costs are those of some duals; feasibility and complementarity hold only roughly.
struct ApproximateSolution {
  VarVector<double> values;
  VarVector<double> reduced_costs;
};

}  // namespace lp_solve
