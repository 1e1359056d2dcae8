// What a task that ran on a copy of the solver has learned, as the difference from the original.
// The differences of several copies can be added to the original one after another.
#pragma once

#include <vector>

#include "mip/node/node_solver.h"

namespace lp_solve {

struct LearnedData {
  Pseudocosts pseudocosts;
  WorkCounters counters;
  std::vector<int> used_conflicts;            // the original's conflicts that the task used
  std::vector<std::vector<Bound>> conflicts;  // the new ones
};

LearnedData learned_by(const NodeSolver& copy, const NodeSolver& original);
void merge_learned(NodeSolver& solver, const LearnedData& learned);

}  // namespace lp_solve
