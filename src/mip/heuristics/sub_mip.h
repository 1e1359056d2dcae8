// A search of a part of a problem, on behalf of a heuristic.
#pragma once

#include <optional>

#include "mip/solver.h"
#include "model/column_bounds.h"

namespace lp_solve {

// Of the outer search's options, only those that tune the solver carry over.
SearchResult solve_sub_mip(const Problem& problem, const ColumnBounds& bounds,
                           std::optional<double> objective_limit, const Options& outer,
                           Effort effort, const StopCondition& stop);

}  // namespace lp_solve
