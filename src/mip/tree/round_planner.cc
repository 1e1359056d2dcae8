#include "mip/tree/round_planner.h"

#include <algorithm>
#include <cassert>
#include <limits>

namespace lp_solve {
namespace {

// A plunge grows by one node for every so many nodes since the last improvement, between two
// limits. Once solutions have stopped coming, the order of the nodes hardly matters.
constexpr int min_plunge_nodes = 20;
constexpr int max_plunge_nodes = 1000;
constexpr int idle_nodes_per_plunge_node = 10;

}  // namespace

std::vector<Task> heuristic_tasks(const NodeQueue& queue, std::span<const HeuristicCall> calls) {
  const std::vector<Node> nodes = queue.best(calls.size());
  std::vector<Task> tasks;
  for (std::size_t k = 0; k < calls.size() && !nodes.empty(); ++k) {
    tasks.emplace_back(HeuristicTask{
        .node = nodes[k % nodes.size()], .call = calls[k], .keeps_node_in_tree = true});
  }
  return tasks;
}

RoundPlanner::RoundPlanner(Tree& tree, const Scheduler& scheduler, const NodeSolver& solver)
    : tree_(tree),
      queue_(tree.queue()),
      scheduler_(scheduler),
      problem_size_(solver.formulation().size()),
      may_plunge_(solver.options().techniques.plunging) {}

std::vector<Task> RoundPlanner::plan(std::int64_t work_limit, std::span<const HeuristicCall> calls,
                                     std::int64_t heuristic_work) {
  assert(!queue_.empty());
  const RoundShape next = shape(static_cast<int>(calls.size()), heuristic_work);
  if (next.is_shareable() || calls.empty()) {
    // The heuristic tasks come first, because they may take the longest.
    std::vector<Task> tasks = heuristic_tasks(queue_, calls);
    add_plunge_tasks(next, work_limit, tasks);
    return tasks;
  }

  // In a tree that is too small to share, a heuristic has the round to itself. Only a sub-MIP gets
  // a speculative plunge beside it, since it runs long however small the tree is.
  std::vector<Task> tasks{HeuristicTask{queue_.pop(), calls.front()}};
  if (searches_neighbourhood(calls.front().heuristic) && !queue_.empty() && may_plunge_) {
    add_plunge_tasks({.task_work = heuristic_work, .speculative_tasks = 1}, work_limit, tasks);
  }
  return tasks;
}

RoundShape RoundPlanner::shape(int call_count, std::int64_t heuristic_work) const {
  if (!may_plunge_) return {};
  const RoundShape wide = scheduler_.shape_round(
      {tree_.statistics(), queue_.size(), problem_size_, call_count, heuristic_work});
  // A depth-first search has one task, because several would each leave a stack of open nodes.
  return queue_.is_depth_first() ? RoundShape{.task_work = wide.task_work} : wide;
}

void RoundPlanner::add_plunge_tasks(const RoundShape& shape, std::int64_t work_limit,
                                    std::vector<Task>& tasks) {
  if (!may_plunge_ && !queue_.is_depth_first()) work_limit = 0;
  const bool is_shared = shape.width > 1;
  const std::size_t first = tasks.size();
  for (const int k : IndexRange<int>(shape.width)) {
    tasks.emplace_back(PlungeTask{
        .work_limit = shape.is_shareable() ? std::min(work_limit, shape.work_of(k)) : work_limit,
        .plunge_nodes = plunge_nodes(),
        .continues = is_shared,
        .is_speculative = k >= shape.width - shape.speculative_tasks});
  }

  // Deal the nodes out in turn, as many to each task as it has work to plunge from.
  const auto task_work = static_cast<double>(std::min(work_limit, shape.task_work));
  const double plunges = is_shared ? task_work / (tree_.mean_plunge_work() + 1) : 0;
  const std::int64_t dealt =
      std::min(queue_.size(), shape.width * (1 + static_cast<std::int64_t>(plunges)));
  for (std::int64_t k = 0; k < dealt; ++k) {
    std::get<PlungeTask>(tasks[first + k % shape.width]).nodes.push_back(queue_.pop());
  }
}

std::int64_t RoundPlanner::plunge_nodes() const {
  if (queue_.is_depth_first()) return std::numeric_limits<std::int64_t>::max();
  return std::clamp<std::int64_t>(tree_.nodes_since_improvement() / idle_nodes_per_plunge_node,
                                  min_plunge_nodes, max_plunge_nodes);
}

}  // namespace lp_solve
