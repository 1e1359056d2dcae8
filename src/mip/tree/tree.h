// The branch-and-bound tree between two rounds: its open nodes, and what the closed ones have cost.
// Every improving solution lies below an open node, or below one that was set aside, so bound() is
// valid whenever no node is out with a task.
#pragma once

#include <algorithm>
#include <cstdint>

#include "mip/tree/node_queue.h"
#include "mip/tree/task.h"
#include "mip/tree/tree_size_estimator.h"

namespace lp_solve {

class Tree {
 public:
  // Starts with the root as the only open node. It will be solved from the solver's present basis.
  Tree(const ObjectiveCutoff& cutoff, double root_bound, std::int64_t node_memory,
       const StopCondition& stop);

  NodeQueue& queue() { return queue_; }
  std::int64_t open_count() const { return queue_.size(); }
  // Takes over the nodes that a task has left open or set aside.
  void take_nodes(TaskResult& result);
  // Drops the open nodes that the cutoff excludes.
  void prune() { queue_.prune(cutoff_.value()); }

  // Says whether no node is left that the user's gaps require to be searched.
  bool is_finished() const;
  // No improving solution is better than this. It is infinity if there is none.
  double bound() const { return std::min(queue_.lowest_bound(), set_aside_bound_); }

  // Adds a plunge task's counts to the statistics below.
  void count_plunges(const TaskResult& result, bool has_improved);
  // These cover plunges only, and no heuristics.
  const Statistics& statistics() const { return statistics_; }
  double mean_plunge_work() const { return mean_plunge_work_; }
  std::int64_t nodes_since_improvement() const { return statistics_.nodes - nodes_at_improvement_; }

  // Shows the size estimator the tree as it stands after a round.
  void update_estimate() { estimator_.record({statistics_.work, queue_.open_share(), bound()}); }
  // Estimates the share of the tree's work that is done.
  double progress() const { return estimator_.progress(cutoff_.value()); }
  // Estimates the work that remains. It is infinity while too little is done to tell.
  double work_left() const;

 private:
  const ObjectiveCutoff& cutoff_;
  NodeQueue queue_;
  double set_aside_bound_ = infinity;
  Statistics statistics_;
  double mean_plunge_work_ = 0;
  std::int64_t nodes_at_improvement_ = 0;
  TreeSizeEstimator estimator_;
};

}  // namespace lp_solve
