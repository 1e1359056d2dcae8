// A first basis with structural variables in place of logicals that could not stay, such as those
// of equations. It is triangular with large pivots, so it is never singular (Bixby 1992; Maros
// 2003).
#pragma once

#include "lp/simplex/vertex.h"

namespace lp_solve {

enum class CrashColumns {
  any,
  costless,  // leaves the duals at zero, and so the reduced costs as feasible as they were
};

// The vertex must be at its logical basis.
void crash(Vertex& vertex, CrashColumns allowed);

}  // namespace lp_solve
