// Parallel strong branching. At the top of a tree there are fewer nodes than workers, and most of a
// node's work is strong branching. So a node goes to several tasks. Each solves the node, solves
// its own slice of the strong-branching LPs, and branches. Any one of these branchings covers the
// node, so only the best is kept.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/policy.h"
#include "mip/tree/node_queue.h"
#include "mip/tree/task.h"

namespace lp_solve {

// Decides which of a tree's first rounds are strong-branching rounds, and makes their tasks.
class ParallelStrongBranching {
 public:
  // It never runs.
  ParallelStrongBranching() = default;
  // It runs at the root if the search has already cost enough, which is less if the tree is
  // expected to be large. A round has `width` tasks.
  ParallelStrongBranching(Policy policy, int width, std::int64_t work_so_far, bool is_tree_large);

  // Says whether the next round should be a strong-branching round. Only a large tree has more than
  // one, until it has a node for every task.
  bool is_due(const NodeQueue& queue, bool is_tree_large) const;
  bool is_at_root() const { return rounds_ == 0; }
  // Takes the best nodes from the queue, and fills the round up with tasks for them.
  void add_tasks(NodeQueue& queue, std::vector<Task>& tasks);
  // Takes the counters from before and after such a round, and allows no more rounds if strong
  // branching was only a small part of its work.
  void record_round(const WorkCounters& before, const WorkCounters& after);

 private:
  bool is_allowed_ = false;
  int width_ = 0;
  int min_rounds_ = 1;
  int rounds_ = 0;
};

// Appends `count` tasks for one node. Each has a slice of the candidates, and ends once it has
// branched.
void add_strong_branching_tasks(const Node& node, int count, std::vector<Task>& tasks);

// For each node that several tasks shared, keeps the open nodes and the bound of the task with the
// best branching, and drops those of the others. All solutions stay. The solver scores the
// branchings with what all the tasks have learned, and the first of equals wins.
void keep_best_branchings(std::span<const Task> tasks, const NodeSolver& solver,
                          std::span<TaskResult> results);

}  // namespace lp_solve
