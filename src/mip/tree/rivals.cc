#include "mip/tree/rivals.h"

#include <algorithm>

namespace lp_solve {

void add_rivals(const Node& node, int count, std::vector<Task>& tasks) {
  for (const int index : IndexRange<int>(count)) {
    tasks.emplace_back(Exploration{.nodes = {node}, .trials = {index, count}});
  }
}

void keep_best_splits(std::span<const Task> tasks, std::span<TaskResult> results) {
  for (std::size_t first = 0; first < tasks.size(); ++first) {
    const auto* exploration = std::get_if<Exploration>(&tasks[first]);
    if (exploration == nullptr || exploration->trials.index > 0) continue;
    const std::span<TaskResult> rivals = results.subspan(first, exploration->trials.count);
    const TaskResult& winner = *std::ranges::max_element(rivals, {}, &TaskResult::split_score);
    for (TaskResult& rival : rivals) {
      if (&rival == &winner) continue;
      rival.open_nodes.clear();
      rival.set_aside_bound = infinity;
    }
  }
}

}  // namespace lp_solve
