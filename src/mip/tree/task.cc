#include "mip/tree/task.h"

namespace lp_solve {

std::span<const Node> nodes_of(const Task& task) {
  if (const auto* heuristic = std::get_if<HeuristicTask>(&task))
    return {&heuristic->node, heuristic->keeps_node_in_tree ? 0U : 1U};
  return std::get<PlungeTask>(task).nodes;
}

bool is_speculative(const Task& task) {
  const auto* plunge = std::get_if<PlungeTask>(&task);
  return plunge != nullptr && plunge->is_speculative;
}

}  // namespace lp_solve
