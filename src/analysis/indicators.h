// Indicator constraints, stated with the rows and sets that the search knows.
#pragma once

#include <span>

#include "analysis/extension.h"
#include "lp_solve/model.h"

namespace lp_solve {

// The rows of the indicators stay, with no limits, and added rows take over their work.
struct LoweredProblem {
  Problem problem;
  // The original row that each row stands for, or no_row for one that only helps. With BigM::never,
  // an indicator has one such row.
  RowVector<Row> origins;
};

// Throws std::invalid_argument if the column of an indicator is not binary.
LoweredProblem lower_indicators(Problem problem, std::span<const Indicator> indicators,
                                BigM big_m = BigM::where_moderate);

// Returns the problem in which just the indicator rows that these values switch on have limits.
Problem with_indicators_decided(Problem problem, std::span<const Indicator> indicators,
                                const ColVector<double>& values);

}  // namespace lp_solve
