// The best-estimate search, in rounds. A round deals the best open nodes out to tasks, runs each
// task from the same state of the solver, and merges the results in task order. How many tasks
// there are depends only on counted work, so the tasks of a round may run anywhere and in any order
// without changing the outcome. While the tree is small a round is one task, which runs in place.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/effort.h"
#include "mip/incumbent.h"
#include "mip/parallel/crew.h"
#include "mip/tree/explorer.h"
#include "mip/tree/node_queue.h"

namespace lp_solve {

class Tree {
 public:
  // Starts with the root, of which `bound` is known, and the solver's basis.
  Tree(NodeSolver& solver, Incumbent& incumbent, double bound, const Options& options,
       const Effort& effort, const StopCondition& stop);

  // No task works much longer than the limit.
  void run_round(std::int64_t work_limit);

  // To work on a node between rounds, take it out and then put it back, unless it proved empty.
  Node take_node() { return queue_.pop(); }
  void put_back(Node node) { queue_.push(std::move(node)); }
  void prune() { queue_.prune(incumbent_.goal().cutoff()); }

  // Whether no node is left that the user's gaps require to be searched.
  bool is_finished() const;
  // No wanted solution is better than this; infinity if there is none.
  double bound() const { return std::min(queue_.lowest_bound(), set_aside_bound_); }
  // A rough share of the search that is done, by the nodes and by the gap that are closed.
  double progress() const;
  const NodeQueue& queue() const { return queue_; }
  const Statistics& statistics() const { return statistics_; }
  // The part of the statistics that the solver itself has not counted.
  const Statistics& statistics_of_copies() const { return statistics_of_copies_; }

 private:
  std::vector<Task> plan_round(std::int64_t work_limit);
  Task empty_task(std::int64_t work_limit) const;
  std::int64_t shared_task_work() const;
  void run_on_copies(const std::vector<Task>& tasks);
  void merge(TaskResult result);

  NodeSolver& solver_;
  Incumbent& incumbent_;
  const SearchOptions& options_;
  const Effort& effort_;
  NodeQueue queue_;
  Explorer explorer_;
  Crew crew_;
  double root_bound_;
  double set_aside_bound_ = infinity;
  double plunge_work_ = 0;  // a running mean
  std::int64_t nodes_at_improvement_ = 0;
  Statistics statistics_;
  Statistics statistics_of_copies_;
};

}  // namespace lp_solve
