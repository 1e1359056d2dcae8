// A task is a piece of the search, as a value. Its result depends only on the task and on the state
// of the solver that runs it, never on a clock. Other tasks can affect it in one way only: they can
// cancel it if it is speculative.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <variant>
#include <vector>

#include "mip/heuristics/heuristic_runner.h"
#include "mip/tree/node.h"

namespace lp_solve {

// A search below some open nodes.
struct PlungeTask {
  std::vector<Node> nodes{};  // each in turn is the start of a plunge
  std::int64_t work_limit = 0;
  std::int64_t plunge_nodes = 0;  // after this many nodes, a plunge ends at its next leaf
  bool continues = false;         // it goes on with the nodes that its own plunges leave open
  bool is_speculative = false;    // it is cancelled if an earlier task finds a decisive solution
};

// A heuristic call at an open node.
struct HeuristicTask {
  Node node;
  HeuristicCall call;
  // If false, the node has left the tree, and comes back with its own basis unless it is pruned.
  bool keeps_node_in_tree = false;
};

using Task = std::variant<PlungeTask, HeuristicTask>;

// Returns the nodes that the task has taken out of the tree.
std::span<const Node> nodes_of(const Task& task);
bool is_speculative(const Task& task);

// Tells a running task to end: it has reached a limit, or its result will be thrown away.
using IsCancelled = std::function<bool()>;
inline bool never_cancelled() { return false; }

struct TaskResult {
  std::vector<Node> open_nodes;     // the deepest last
  std::vector<Solution> solutions;  // a task ends at the first node that finds any
  double set_aside_bound = infinity;
  int plunges = 0;
  HeuristicCall call;               // a heuristic task's call, with its new neighbourhood size
  ColVector<double> near_solution;  // and what its result holds beside a solution
  Statistics statistics;
};

}  // namespace lp_solve
