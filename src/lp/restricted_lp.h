// Solves an LP from scratch with its fixed columns substituted out. A fixed column that stays in an
// LP may be off by a tolerance, which a large coefficient turns into a real error; here it cannot.
#pragma once

#include "lp/simplex/simplex.h"
#include "model/column_bounds.h"

namespace lp_solve {

struct RestrictedLp {
  LpStatus status = LpStatus::failed;
  double objective = 0;
  ColVector<double> values;  // of all columns, if the status is optimal
  Statistics statistics;
};

// `bounds` replaces the problem's column bounds.
RestrictedLp solve_restricted_lp(const Problem& problem, const ColumnBounds& bounds,
                                 const StopCondition& stop);

}  // namespace lp_solve
