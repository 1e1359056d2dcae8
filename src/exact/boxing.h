// Gives columns the bounds that they lack. A sum in doubles proves a bound only if every column can
// pay for its round-off, and a column with no bound cannot (Neumaier and Shcherbina 2004). The new
// bounds come from single rows, and then from exact LPs that hold the objective below a limit. A
// column that can go on for ever at no cost stays as it is.
#pragma once

#include <span>

#include "lp/lp_status.h"
#include "lp_solve/exact.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct Boxing {
  // It is optimal, unless the linear relaxation has turned out to have no optimum.
  LpStatus status = LpStatus::optimal;
  double objective_limit = infinity;  // every solution of at most this objective is kept
  Statistics statistics;
};

bool is_boxed(const Problem& problem);

// Only solutions up to the cutoff matter. If there is none and `may_guess` is set, the limit is put
// far above the relaxation's optimum.
Boxing box_columns(Problem& problem, std::span<const ExactNumber> exact_numbers, double cutoff,
                   bool may_guess, const StopCondition& stop);

}  // namespace lp_solve
