// Enumeration lists the ways to set the binaries of a short row, and propagates each over the whole
// problem (Achterberg et al. 2020). Every improving solution follows one of the cases that survive.
// So a bound that holds in all of them is global, and binaries that agree in all are equivalent. It
// finds what probing misses, since it decides several columns at once.
#pragma once

#include "mip/root/probing_record.h"

namespace lp_solve {

// Takes the rows with the fewest cases first, and ends after a few in a row that bring nothing. The
// subproblem must be at level 0, where the fixings go.
void enumerate_rows(Subproblem& subproblem, ProbingRecord& record);

}  // namespace lp_solve
