// The search for the best solution of a problem with integers, semi-continuous columns or sets:
// presolve, then branch and cut, and both again whenever enough columns have been fixed.
#pragma once

#include <optional>

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "mip/effort.h"
#include "mip/solution_checker.h"

namespace lp_solve {

struct SearchResult {
  std::optional<Solution> best;
  double bound = -infinity;  // no solution within the objective limit is better than this
  bool is_complete = false;  // `best` is proved optimal, or there is proved to be none
  // The linear relaxation is unbounded, or else infeasible. Nothing was searched.
  bool may_be_unbounded = false;
  Statistics statistics;
};

SearchResult search(const Problem& problem, const Options& options, const Effort& effort,
                    Observer& observer, const StopCondition& stop);

}  // namespace lp_solve
