// The incumbent is the best solution so far. It owns the objective cutoff, which only ever falls,
// and it outlives restarts.
#pragma once

#include <optional>

#include "lp_solve/observer.h"
#include "mip/objective_cutoff.h"
#include "mip/solution_checker.h"

namespace lp_solve {

class Incumbent {
 public:
  Incumbent(const Problem& given, const SearchOptions& options, const PresolveChain& presolves,
            Observer& observer, double gap_share = 1)
      : cutoff_(given, options, gap_share), presolves_(presolves), observer_(observer) {}

  // Keeps and reports the solution if it is an improving one, and says whether it was.
  bool offer(Solution solution);
  // Call this when the presolve chain has grown and now leads to this problem.
  void apply_presolve(const Problem& reduced);

  const ObjectiveCutoff& cutoff() const { return cutoff_; }
  const std::optional<Solution>& best() const { return best_; }
  int improvements() const { return improvements_; }
  // Returns the best solution in the columns of the searched problem, where it need not be
  // feasible. It is empty while there is none.
  const ColVector<double>& reduced_values() const { return reduced_values_; }

 private:
  ObjectiveCutoff cutoff_;
  const PresolveChain& presolves_;
  Observer& observer_;
  std::optional<Solution> best_;
  ColVector<double> reduced_values_;
  int improvements_ = 0;
};

}  // namespace lp_solve
