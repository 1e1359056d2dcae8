// Says which solutions are still wanted. Those with an objective above cutoff() are not, so any
// part of the tree whose bound is above it may be dropped.
#pragma once

#include "lp_solve/options.h"

namespace lp_solve {

// Every solution's objective is `offset` plus a whole multiple of `step`, unless the step is 0.
struct ObjectiveGrid {
  ObjectiveGrid() = default;
  explicit ObjectiveGrid(const Problem& problem);

  double step = 0;
  double offset = 0;
};

class ObjectiveCutoff {
 public:
  ObjectiveCutoff(const Problem& problem, const SearchOptions& options);

  // Presolve may reveal a grid that the problem as given does not show.
  void set_reduced_problem(const Problem& reduced);
  void set_best_objective(double objective);

  double best_objective() const { return best_objective_; }
  double value() const { return value_; }
  // What the cutoff would be with a solution of this objective in hand.
  double value_after(double objective) const;
  bool accepts(double objective) const;

  // Whether the user's gaps let a part of the tree with this bound stay unexplored.
  bool is_within_gap(double bound) const { return bound > gap_threshold_; }
  // Whether the user asked to stop at a solution such as the best one.
  bool is_target_reached() const;

 private:
  double optimality_gap(double objective) const;

  const SearchOptions* options_;
  ObjectiveGrid grid_;
  ObjectiveGrid reduced_grid_;
  double objective_scale_ = 0;  // below this magnitude, gaps no longer shrink with the objective
  double best_objective_ = infinity;
  double value_ = infinity;
  double gap_threshold_ = infinity;
};

}  // namespace lp_solve
