// A task is a piece of the search as a value: open nodes and a budget. Its result depends only on
// the task and on the state of the solver that runs it, never on a clock or on other tasks.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/tree/node.h"

namespace lp_solve {

struct Task {
  std::vector<Node> nodes{};  // taken in order, each as the start of a plunge
  std::int64_t work_limit = 0;
  std::int64_t plunge_nodes = 0;  // after this many, a plunge ends at its next leaf
};

struct TaskResult {
  std::vector<Node> open_nodes;     // the deepest last
  std::vector<Solution> solutions;  // a task ends at the first node that finds any
  double set_aside_bound = infinity;
  int plunges = 0;
  Statistics statistics;
};

// What a task that ran on a copy of the solver has to teach the original.
struct Lessons {
  Pseudocosts pseudocosts;
  std::vector<std::vector<Bound>> conflicts;
};

Lessons lessons_of(NodeSolver& copy, NodeSolver& original);
void teach(NodeSolver& solver, const Lessons& lessons);

}  // namespace lp_solve
