// A task is a piece of the search as a value. Its result depends only on the task and on the state
// of the solver that runs it, never on a clock or on other tasks. They can only make a spare task
// void.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <variant>
#include <vector>

#include "mip/heuristics/heuristic_runner.h"
#include "mip/tree/node.h"

namespace lp_solve {

// Searching below open nodes.
struct PlungeTask {
  std::vector<Node> nodes{};  // taken in order, each as the start of a plunge
  std::int64_t work_limit = 0;
  std::int64_t plunge_nodes = 0;  // after this many, a plunge ends at its next leaf
  bool continues = false;         // with the nodes that its plunges leave open
  bool is_speculative =
      false;      // not worth running once an earlier task has found a much better solution
  Slice slice{};  // one of several if the task has rivals for its node
};

// Running a heuristic at an open node. A node that was taken out of the tree comes back with its
// own basis, unless it proves empty.
struct HeuristicTask {
  Node node;
  HeuristicCall call;
  bool keeps_node_in_tree = false;  // the node stays in the tree, and does not come back
};

using Task = std::variant<PlungeTask, HeuristicTask>;

// The nodes that the task has taken out of the tree.
std::span<const Node> nodes_of(const Task& task);
bool is_speculative(const Task& task);

// Tells a running task that its result will be thrown away.
using IsCancelled = std::function<bool()>;
inline bool never_cancelled() { return false; }

struct TaskResult {
  std::vector<Node> open_nodes;     // the deepest last
  std::vector<Solution> solutions;  // a task ends at the first node that finds any
  double set_aside_bound = infinity;
  BranchingGains gains;  // of the last node's branching
  int plunges = 0;
  HeuristicCall call;  // as a visit has left it
  Statistics statistics;
};

// What a task that ran on a copy of the solver has to teach the original.
struct LearnedData {
  Pseudocosts pseudocosts;
  WorkCounters counters;
  std::vector<int> used_conflicts;  // of those that the original knows
  std::vector<std::vector<Bound>> conflicts;
};

LearnedData learned_by(const NodeSolver& copy, const NodeSolver& original);
void merge_learned(NodeSolver& solver, const LearnedData& learned);

}  // namespace lp_solve
