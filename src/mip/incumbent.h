// The incumbent is the best solution so far. It owns the objective cutoff, which only ever falls,
// and it outlives restarts. Beside it, a pool keeps the latest few solutions that lost to it.
#pragma once

#include <deque>
#include <optional>

#include "lp_solve/observer.h"
#include "mip/objective_cutoff.h"
#include "presolve/presolve_chain.h"
#include "util/random.h"

namespace lp_solve {

class Incumbent {
 public:
  Incumbent(const Problem& given, const SearchOptions& options, const PresolveChain& presolves,
            Observer& observer, GapPromise promise = {})
      : cutoff_(given, options, promise), presolves_(presolves), observer_(observer) {}

  void make_exact(const ExactCutoff& exact) { cutoff_.make_exact(exact); }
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
  bool has_runner_up() const { return !runners_up_.empty(); }
  // Draws a solution from the pool, and returns it in the same columns.
  ColVector<double> reduced_runner_up(Random& random) const;

 private:
  void add_runner_up(ColVector<double> values);

  ObjectiveCutoff cutoff_;
  const PresolveChain& presolves_;
  Observer& observer_;
  std::optional<Solution> best_;
  ColVector<double> reduced_values_;
  std::deque<ColVector<double>> runners_up_;
  int improvements_ = 0;
};

}  // namespace lp_solve
