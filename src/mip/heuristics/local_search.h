// A weighted tabu search over whole points, which needs no LP (Lin, Zou and Cai 2024). A move
// shifts one column just enough to meet a violated row, or to lower the objective. Rows that stay
// violated gain weight, and so does the objective while no row is violated. So the search goes on
// past each solution, through infeasible points, to better ones.
//
// Often the easiest way to mend a row is to pay again what was just saved, such as to reopen a bin.
// A search that has stalled is therefore kept from rising above the cutoff, and must rearrange the
// rest of the point.
#pragma once

#include <cstdint>

#include "model/bounded_problem.h"
#include "util/random.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct LocalSearchResult {
  // The best point that meets the rows and the cutoff, or else the one that violated the fewest
  // rows. Sets and semi-continuity are left to the caller's check.
  ColVector<double> point;
  bool is_solution = false;
  std::int64_t work = 0;
};

// The start need not be feasible, but its integer columns must be integral. The search ends at the
// work limit, or after a third of it without progress.
LocalSearchResult search_locally(const BoundedProblem& model, const ColVector<double>& start,
                                 double cutoff, std::int64_t work_limit, Random& random,
                                 const StopCondition& stop = {});

}  // namespace lp_solve
