#include "mip/tree/parallel_strong_branching.h"

#include <algorithm>

namespace lp_solve {

void add_rivals(const Node& node, int count, std::vector<Task>& tasks) {
  for (const int index : IndexRange<int>(count)) {
    tasks.emplace_back(PlungeTask{.nodes = {node}, .work_limit = 0, .slice = {index, count}});
  }
}

void keep_best_splits(std::span<const Task> tasks, const NodeSolver& solver,
                      std::span<TaskResult> results) {
  const auto score = [&](const TaskResult& result) {
    return score_of(result.gains, solver.subproblem(), solver.pseudocosts());
  };
  for (std::size_t first = 0; first < tasks.size(); ++first) {
    const auto* exploration = std::get_if<PlungeTask>(&tasks[first]);
    if (exploration == nullptr || exploration->slice.index > 0 || exploration->slice.count == 1)
      continue;
    const std::span<TaskResult> rivals = results.subspan(first, exploration->slice.count);
    const TaskResult& winner = *std::ranges::max_element(rivals, {}, score);
    for (TaskResult& rival : rivals) {
      if (&rival == &winner) continue;
      rival.open_nodes.clear();
      rival.set_aside_bound = infinity;
    }
  }
}

}  // namespace lp_solve
