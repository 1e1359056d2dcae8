#include "mip/tree/parallel_strong_branching.h"

#include <algorithm>
#include <cassert>

namespace lp_solve {
namespace {

// A cheaper problem does not repay the copies of the solver.
constexpr std::int64_t min_work_to_share_root = 100'000'000;
constexpr std::int64_t min_work_to_share_root_of_large_tree = 30'000'000;

constexpr int max_strong_branching_rounds = 6;
constexpr int min_tasks_per_node = 2;
// Each task solves its node's LP again. That waste may be this many times the useful work.
constexpr int max_node_work_per_strong_branching_work = 3;

}  // namespace

ParallelStrongBranching::ParallelStrongBranching(Policy policy, int width, std::int64_t work_so_far,
                                                 bool is_tree_large)
    : width_(width), min_rounds_(policy == Policy::always ? 2 : 1) {
  const bool pays =
      work_so_far > (is_tree_large ? min_work_to_share_root_of_large_tree : min_work_to_share_root);
  is_allowed_ = policy == Policy::always || (policy == Policy::when_it_pays && pays);
}

bool ParallelStrongBranching::is_due(const NodeQueue& queue, bool is_tree_large) const {
  if (!is_allowed_ || queue.is_depth_first()) return false;
  if (rounds_ < min_rounds_) return true;
  return is_tree_large && queue.size() < width_ && rounds_ < max_strong_branching_rounds;
}

void ParallelStrongBranching::add_tasks(NodeQueue& queue, std::vector<Task>& tasks) {
  ++rounds_;
  const int places = width_ - static_cast<int>(tasks.size());
  const auto nodes =
      static_cast<int>(std::min<std::int64_t>(queue.size(), places / min_tasks_per_node));
  assert(nodes > 0);
  for (int k = nodes - 1; k >= 0; --k) {
    add_strong_branching_tasks(queue.pop(), (places + k) / nodes, tasks);
  }
}

void ParallelStrongBranching::record_round(const WorkCounters& before, const WorkCounters& after) {
  const std::int64_t useful_work = after.strong_branching_work - before.strong_branching_work;
  is_allowed_ =
      after.node_work - before.node_work < max_node_work_per_strong_branching_work * useful_work;
}

void add_strong_branching_tasks(const Node& node, int count, std::vector<Task>& tasks) {
  for (const int index : IndexRange<int>(count)) {
    tasks.emplace_back(PlungeTask{.nodes = {node}, .work_limit = 0, .slice = {index, count}});
  }
}

void keep_best_branchings(std::span<const Task> tasks, const NodeSolver& solver,
                          std::span<TaskResult> results) {
  assert(tasks.size() == results.size());
  const auto score = [&](const TaskResult& result) {
    return score_of(result.gains, solver.subproblem(), solver.pseudocosts());
  };
  for (std::size_t first = 0; first < tasks.size(); ++first) {
    const auto* task = std::get_if<PlungeTask>(&tasks[first]);
    if (task == nullptr || task->slice.index > 0 || task->slice.count == 1) continue;
    const std::span<TaskResult> slices = results.subspan(first, task->slice.count);
    const TaskResult& best = *std::ranges::max_element(slices, {}, score);
    for (TaskResult& result : slices) {
      if (&result == &best) continue;
      result.open_nodes.clear();
      result.set_aside_bound = infinity;
    }
  }
}

}  // namespace lp_solve
