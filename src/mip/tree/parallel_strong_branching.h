// At the top of a tree there are fewer nodes than workers, and most of a node's work is strong
// branching. So a node goes to several rival tasks, each of which solves it, makes a slice of the
// trials, and splits it. Any one split covers the node, and only the best is kept.
#pragma once

#include <span>
#include <vector>

#include "mip/tree/task.h"

namespace lp_solve {

// Appends `count` tasks, each of which ends once it has split the node.
void add_rivals(const Node& node, int count, std::vector<Task>& tasks);

// Drops the losers' open nodes and bounds; their solutions stay. The solver ranks the splits, by
// what all the rivals have taught it. Of equals, the first wins.
void keep_best_splits(std::span<const Task> tasks, const NodeSolver& solver,
                      std::span<TaskResult> results);

}  // namespace lp_solve
