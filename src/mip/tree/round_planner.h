// Decides what a round of the tree searches. It takes the best open nodes out of the queue and
// deals them to plunge tasks, and it adds a task for each heuristic call. The scheduler says only
// how many plunge tasks there should be, and how long.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/tree/scheduler.h"
#include "mip/tree/tree.h"

namespace lp_solve {

// Makes a task for each call, at the best open nodes. The nodes stay in the queue, or the best ones
// would be with a heuristic in every round and never be branched on.
std::vector<Task> heuristic_tasks(const NodeQueue& queue, std::span<const HeuristicCall> calls);

class RoundPlanner {
 public:
  // The planner serves one round.
  RoundPlanner(Tree& tree, const Scheduler& scheduler, const NodeSolver& solver);

  // The shape that the round would have with no heuristic in it.
  RoundShape plain_shape() const { return shape(0, 0); }
  // There must be an open node. No plunge task works much longer than the limit. `heuristic_work`
  // is the expected work of the longest call.
  std::vector<Task> plan(std::int64_t work_limit, std::span<const HeuristicCall> calls,
                         std::int64_t heuristic_work);

 private:
  RoundShape shape(int call_count, std::int64_t heuristic_work) const;
  void add_plunge_tasks(const RoundShape& shape, std::int64_t work_limit, std::vector<Task>& tasks);
  std::int64_t plunge_nodes() const;

  const Tree& tree_;
  NodeQueue& queue_;
  const Scheduler& scheduler_;
  int problem_size_;
  bool may_plunge_;
};

}  // namespace lp_solve
