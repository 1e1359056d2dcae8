// Solves an LP from scratch with its fixed columns substituted out. A fixed column that stays in an
// LP may be off by a tolerance, which a large coefficient turns into a real error; here it cannot.
#pragma once

#include <optional>

#include "lp_solve/result.h"
#include "model/column_bounds.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Returns the optimal values of all columns, if there are any. `bounds` replaces the problem's
// column bounds. Adds the work that it spends to `statistics`.
std::optional<ColVector<double>> solve_restricted_lp(const Problem& problem,
                                                     const ColumnBounds& bounds,
                                                     const StopCondition& stop,
                                                     Statistics& statistics);

}  // namespace lp_solve
