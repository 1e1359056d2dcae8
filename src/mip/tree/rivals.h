// At the top of a tree there are fewer nodes than workers, and most of a node's work is strong
// branching. So a node goes to several rival tasks, each of which solves it, makes a slice of the
// trials, and splits it. Any one split covers the node, and only the best is kept.
#pragma once

#include <span>
#include <vector>

#include "mip/tree/task.h"

namespace lp_solve {

// Appends `count` tasks, one after another.
void add_rivals(const Node& node, int count, std::vector<Task>& tasks);

// Takes from the losers what they have left of their nodes. Of equals, the first wins.
void keep_best_splits(std::span<const Task> tasks, std::span<TaskResult> results);

}  // namespace lp_solve
