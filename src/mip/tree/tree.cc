#include "mip/tree/tree.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "mip/statistics.h"

namespace lp_solve {
namespace {

// The tasks of a round do not hear of each other's solutions and pseudocosts, so a round is kept
// to a small share of the search so far.
constexpr int rounds_per_search = 20;
constexpr int nodes_per_task_in_round = 2000;  // the search so far must have this many for each
constexpr int most_tasks = 64;
// A task must outweigh the copy of the solver that it starts with.
constexpr std::int64_t least_task_work = 20'000'000;
constexpr int task_work_per_entry = 500;

// A plunge is long when solutions have stopped coming, for then the order hardly matters.
constexpr int fewest_plunge_nodes = 20;
constexpr int most_plunge_nodes = 1000;
constexpr int idle_nodes_per_plunge_node = 40;

}  // namespace

Tree::Tree(NodeSolver& solver, Incumbent& incumbent, double bound, const Options& options,
           const Effort& effort, const StopCondition& stop)
    : solver_(solver),
      incumbent_(incumbent),
      options_(options.search),
      effort_(effort),
      queue_(options.search.node_memory, stop),
      explorer_(incumbent.goal(), stop),
      crew_(options.threads, options.cluster, incumbent.goal(), stop),
      root_bound_(bound) {
  queue_.push({.child = {.bound = bound, .estimate = bound}});
}

bool Tree::is_finished() const {
  return queue_.empty() || incumbent_.goal().is_close_enough(queue_.lowest_bound());
}

double Tree::progress() const {
  const double gap = incumbent_.goal().cutoff() - root_bound_;
  const double closed = gap > 0 && gap < infinity ? (bound() - root_bound_) / gap : 0;
  // A tree grows much faster than its bound rises.
  return std::max(1 - queue_.open_share(), closed * closed);
}

void Tree::run_round(std::int64_t work_limit) {
  Propagator& propagator = solver_.subproblem().propagator();
  propagator.conflicts().forget_stale(propagator.domain());
  std::vector<Task> tasks = plan_round(work_limit);
  if (tasks.size() == 1) {
    merge(explorer_.run(std::move(tasks.front()), solver_));
  } else {
    run_on_copies(tasks);
  }
  prune();
}

std::int64_t Tree::shared_task_work() const {
  const std::int64_t size = solver_.subproblem().formulation().size();
  if (effort_.is_eager) return size * task_work_per_entry;
  return std::max(
      {least_task_work, size * task_work_per_entry, static_cast<std::int64_t>(3 * plunge_work_)});
}

std::vector<Task> Tree::plan_round(std::int64_t work_limit) {
  const std::int64_t task_work = std::min(work_limit, shared_task_work());
  const auto plunges_per_task =
      1 + static_cast<std::int64_t>(2.0 * static_cast<double>(task_work) / (plunge_work_ + 1));
  std::int64_t width =
      std::min({statistics_.work / (rounds_per_search * task_work + 1),
                statistics_.nodes / nodes_per_task_in_round, queue_.size() / plunges_per_task});
  if (effort_.is_eager) width = queue_.size() / 2;
  if (width < 2 || queue_.is_depth_first()) {
    // Depth-first, the only nodes to choose from are those that the plunge has on its stack.
    std::vector<Task> tasks{empty_task(queue_.is_depth_first() ? task_work : work_limit)};
    tasks.front().nodes.push_back(queue_.pop());
    return tasks;
  }

  std::vector<Task> tasks(std::min<std::int64_t>(width, most_tasks), empty_task(task_work));
  const std::int64_t dealt = std::min(queue_.size(), plunges_per_task * std::ssize(tasks));
  for (std::int64_t k = 0; k < dealt; ++k) tasks[k % tasks.size()].nodes.push_back(queue_.pop());
  return tasks;
}

Task Tree::empty_task(std::int64_t work_limit) const {
  Task task{.work_limit = work_limit};
  if (queue_.is_depth_first()) {
    task.plunge_nodes = std::numeric_limits<std::int64_t>::max();
  } else if (!options_.techniques.plunging) {
    task.work_limit = 0;
  } else {
    const std::int64_t idle_nodes = statistics_.nodes - nodes_at_improvement_;
    task.plunge_nodes = std::clamp<std::int64_t>(idle_nodes / idle_nodes_per_plunge_node,
                                                 fewest_plunge_nodes, most_plunge_nodes);
  }
  return task;
}

void Tree::run_on_copies(const std::vector<Task>& tasks) {
  for (auto& [result, lessons] : crew_.run(tasks, solver_)) {
    statistics_of_copies_ += result.statistics;
    if (lessons) teach(solver_, *lessons);
    merge(std::move(result));
  }
}

void Tree::merge(TaskResult result) {
  statistics_ += result.statistics;
  const double plunge_work =
      static_cast<double>(result.statistics.work) / std::max(result.plunges, 1);
  plunge_work_ += (plunge_work - plunge_work_) / 16;
  set_aside_bound_ = std::min(set_aside_bound_, result.set_aside_bound);
  for (Solution& solution : result.solutions) {
    if (incumbent_.offer(std::move(solution))) nodes_at_improvement_ = statistics_.nodes;
  }
  for (Node& node : result.open_nodes) queue_.push(std::move(node));
}

}  // namespace lp_solve
