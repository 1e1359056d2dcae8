// Zero-half cuts (Caprara and Fischetti 1996; Koster, Zymolka and Kutschka 2009). Half the sum of
// some integer rows is rounded down. With every variable measured from its nearer bound, the
// cut is violated if the sum's constant is odd and the variables with odd coefficients total less
// than 1. Elimination modulo 2 seeks such sums, cancelling the largest variables first.
#pragma once

#include <cstdint>

#include "mip/cuts/row_cutter.h"

namespace lp_solve {

void separate_zero_half(const LpView& lp, RowCutter& cutter, std::int64_t work_limit);

}  // namespace lp_solve
