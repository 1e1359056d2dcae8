// The LP as seen from a refined vertex, with the vertex's faults magnified to a size of 1
// (Gleixner, Steffy and Wolter 2016). Its variables are the steps from the vertex, and its costs
// are the reduced costs. It has the same optimal bases as the LP, and in it the simplex can see and
// mend what lay below its tolerances.
#pragma once

#include "lp/proof/refined_vertex.h"
#include "lp/standard_form.h"

namespace lp_solve {

// Takes the scaled form of the vertex's LP. Broken bounds are magnified first; the signs of the
// reduced costs count only once there are none.
StandardForm magnified_lp(StandardForm scaled, RefinedVertex& vertex);

}  // namespace lp_solve
