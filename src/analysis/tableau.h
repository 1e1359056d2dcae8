// The dense tableau, for people to read. It depends on the basis alone, and not on the order in
// which the simplex came to it.
#pragma once

#include "lp/simplex/simplex.h"
#include "lp_solve/result.h"

namespace lp_solve {

// Takes memory for rows times columns.
Tableau compute_tableau(Simplex& simplex);

}  // namespace lp_solve
