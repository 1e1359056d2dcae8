// The best-estimate search (Benichou et al. 1971), in rounds. A round deals the best open nodes out
// to tasks, runs each task from the same state of the solver, and merges the results in task order.
// How many tasks there are depends only on counted work, so the tasks of a round may run anywhere
// and in any order without changing the outcome. A round of one task runs in place.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/effort.h"
#include "mip/heuristics/heuristic_selector.h"
#include "mip/incumbent.h"
#include "mip/parallel/round_shape.h"
#include "mip/parallel/task_scheduler.h"
#include "mip/tree/node_queue.h"
#include "mip/tree/tree_size_estimator.h"

namespace lp_solve {

class Tree {
 public:
  // Starts with the root, of which `bound` is known, and the solver's basis.
  Tree(NodeSolver& solver, TaskScheduler& crew, Incumbent& incumbent, HeuristicSelector& heuristics,
       double bound, const SearchOptions& options, const Effort& effort, const StopCondition& stop);

  // Lets rivals share the strong branching of the root. In a tree that is foreseen to be large,
  // they go on to the next levels for as long as their trials are dear.
  void allow_rivals() { allows_rivals_ = true; }
  // The tree will take at least about this much, so its rounds need not start small.
  void expect_work(std::int64_t work) { foreseen_work_ = work; }
  // How many attempts the next round has room for.
  int most_attempts() const;
  // There must be an open node. Also makes the attempts, at the best nodes. No exploration works
  // much longer than the limit.
  void run_round(std::int64_t work_limit, const std::vector<HeuristicCall>& calls = {});

  void prune() { queue_.prune(incumbent_.cutoff().value()); }

  // Whether no node is left that the user's gaps require to be searched.
  bool is_finished() const;
  // No wanted solution is better than this; infinity if there is none.
  double bound() const { return std::min(queue_.lowest_bound(), set_aside_bound_); }
  // A rough share of the search that is done.
  double progress() const { return outlook_.progress(incumbent_.cutoff().value()); }
  // As rough, and infinite if there is no telling.
  double work_left() const;
  const NodeQueue& queue() const { return queue_; }
  // Of the explorations alone, and not of rivals.
  const Statistics& statistics() const { return statistics_; }

 private:
  RoundShape shape(std::int64_t heuristic_work) const;
  std::vector<Task> plan(std::int64_t work_limit, const std::vector<HeuristicCall>& calls);
  std::vector<Task> lend_visits(const std::vector<HeuristicCall>& calls) const;
  bool wants_rivals() const;
  std::vector<Task> plan_rivals(const std::vector<HeuristicCall>& calls);
  void plan_explorations(RoundShape shape, std::int64_t work_limit, std::vector<Task>& tasks);
  std::int64_t plunge_nodes() const;
  double decisive_objective() const;
  void run(const Round& round);
  void merge(const Task& task, TaskResult result);

  NodeSolver& solver_;
  TaskScheduler& crew_;
  Incumbent& incumbent_;
  HeuristicSelector& heuristics_;
  const Techniques& techniques_;
  const Effort& effort_;
  NodeQueue queue_;
  TreeSizeEstimator outlook_;
  double set_aside_bound_ = infinity;
  std::int64_t foreseen_work_ = 0;
  bool allows_rivals_ = false;
  int rival_rounds_ = 0;
  double plunge_work_ = 0;  // a running mean
  std::int64_t nodes_at_improvement_ = 0;
  Statistics statistics_;
};

}  // namespace lp_solve
