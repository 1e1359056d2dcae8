// The objective cutoff of a minimisation. A solution is an improving one if it beats the incumbent
// and meets the user's objective limit. Every improving solution has an objective of at most
// value(), so any part of the tree whose bound is above that may be pruned.
#pragma once

#include <memory>

#include "lp_solve/options.h"
#include "mip/solution.h"

namespace lp_solve {

class ExactCutoff;

// Every solution's objective is `offset` plus an integer multiple of `step`, unless the step is 0.
struct ObjectiveGrid {
  ObjectiveGrid() = default;
  explicit ObjectiveGrid(const Problem& problem);

  double step = 0;
  double offset = 0;
};

// How the gap that is promised to the user applies to one search.
struct GapPromise {
  double share = 1;     // of that gap, which the search may leave
  double constant = 0;  // the user's objective is higher than the search's by this
};

class ObjectiveCutoff {
 public:
  ObjectiveCutoff(const Problem& problem, const SearchOptions& options, GapPromise promise = {});

  // From now on the cutoff follows the exact one, and leaves no gap.
  void make_exact(const ExactCutoff& exact);
  const ExactCutoff* exact() const { return exact_.get(); }  // null unless the search is exact

  // Also uses the objective grid of the presolved problem, which may show one where the given
  // problem does not.
  void set_reduced_problem(const Problem& reduced);
  void set_best(const Solution& solution);
  void set_best_objective(double objective);

  double best_objective() const { return best_objective_; }
  double value() const { return value_; }
  // Returns what the cutoff would be with an incumbent of this objective.
  double value_after(double objective) const;
  // Says whether the solution is an improving one.
  bool accepts(const Solution& solution) const;
  // Says the same by an objective in doubles. For an exact search that is only a good guess.
  bool accepts(double objective) const;
  // Says whether a part of the tree with this bound holds no improving solution.
  bool excludes(double bound) const { return bound == infinity || bound > value_; }
  // Raises a bound to the next value that the objective can take.
  double rounded_bound(double bound) const;

  // Says whether the user's gaps let a part of the tree with this bound stay unexplored.
  bool is_within_gap(double bound) const { return bound > gap_threshold_; }
  // Says whether the user asked to stop at a solution such as the incumbent.
  bool is_target_reached() const;

  // Returns a loss in a bound near this objective that is too small to matter.
  double negligible_gap(double objective) const { return optimality_gap(objective) / 50; }

  // Returns by how much a solution that was pruned may beat the incumbent.
  double remaining_gap() const;
  // Says whether the promise still holds if all bounds were too high by this much.
  bool tolerates(double error) const {
    return value_ == infinity || error <= optimality_gap(value_) / 2;
  }

 private:
  double gap_beside(double magnitude) const;
  double optimality_gap(double objective) const;
  bool meets(double objective, double limit) const;

  const SearchOptions* options_;
  GapPromise promise_;
  ObjectiveGrid grid_;
  ObjectiveGrid reduced_grid_;
  double objective_scale_ = 0;  // below this magnitude, gaps no longer shrink with the objective
  double best_objective_ = infinity;
  double value_ = infinity;
  double gap_threshold_ = infinity;
  std::shared_ptr<const ExactCutoff> exact_;
};

}  // namespace lp_solve
