// Gomory mixed-integer cuts (Gomory 1960; Balas, Ceria, Cornuejols and Natraj 1996): the rounding
// of a tableau row whose basic variable is a fractional integer. The row is summed afresh from the
// LP's rows, so an inexact basis inverse can make a cut weak but not wrong.
#pragma once

#include <cstdint>

#include "lp/simplex/simplex.h"
#include "mip/cuts/row_cutter.h"
#include "util/random.h"
#include "util/slice.h"

namespace lp_solve {

// Takes the most promising rows first, until the cutter's work and the simplex's reach the limit.
void separate_gomory(const LpView& lp, Simplex& simplex, Slice slice, Random& random,
                     RowCutter& cutter, std::int64_t work_limit, const StopCondition& stop);

}  // namespace lp_solve
