#include "mip/tree/tree.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "mip/statistics.h"

namespace lp_solve {
namespace {

constexpr int sampling_tasks = 8;
constexpr std::size_t most_root_samples = 16;
constexpr int eager_task_work_per_entry = 500;

// A plunge is long when solutions have stopped coming, for then the order hardly matters.
constexpr int fewest_plunge_nodes = 20;
constexpr int most_plunge_nodes = 1000;
constexpr int idle_nodes_per_plunge_node = 40;

}  // namespace

Tree::Tree(NodeSolver& solver, Crew& crew, Incumbent& incumbent, Heuristics& heuristics,
           double bound, const SearchOptions& options, const Effort& effort,
           const StopCondition& stop)
    : solver_(solver),
      crew_(crew),
      incumbent_(incumbent),
      heuristics_(heuristics),
      techniques_(options.techniques),
      effort_(effort),
      queue_(options.node_memory, stop) {
  queue_.push({.child = {.bound = bound, .estimate = bound}});
}

bool Tree::is_finished() const {
  return queue_.empty() || incumbent_.goal().is_close_enough(queue_.lowest_bound());
}

void Tree::sample_root(std::int64_t work_limit) {
  std::vector<Branching> branchings = solver_.untried_branchings();
  branchings.resize(std::min(branchings.size(), most_root_samples));
  const auto count = std::min<std::int64_t>(sampling_tasks, std::ssize(branchings) / 2);
  if (count < 2) return;
  std::vector<Task> tasks(count, Sampling{.work_limit = work_limit / count});
  for (std::size_t k = 0; k < branchings.size(); ++k) {
    std::get<Sampling>(tasks[k % count]).branchings.push_back(branchings[k]);
  }
  run(tasks);
  solver_.trust_samples_once();
}

void Tree::run_round(std::int64_t work_limit, const std::vector<Attempt>& attempts) {
  Subproblem& subproblem = solver_.subproblem();
  subproblem.propagator().conflicts().forget_stale(subproblem.domain());
  subproblem.propagate();
  std::vector<Task> tasks;
  // The visits go first, as they may take the longest.
  for (const Attempt& attempt : attempts) {
    if (!queue_.empty()) tasks.emplace_back(Visit{queue_.pop(), attempt});
  }
  RoundShape next = shape();
  // The visits take the places of explorations, so that the width stays even.
  if (next.width > 1) {
    next.width = std::max(next.width - static_cast<int>(tasks.size()), next.width / 2);
  }
  if (next.width > 1 || tasks.empty()) {
    plan_explorations(next, work_limit, tasks);
  } else if (is_nested(attempts.front().heuristic) && !queue_.empty() && techniques_.plunging) {
    // A nested search is long enough to be worth company, however small the tree.
    plan_explorations({1, attempts.front().work_limit}, work_limit, tasks);
  }
  run(tasks);
  outlook_.record({statistics_.work, queue_.open_share(), bound()});
}

RoundShape Tree::shape() const {
  const std::int64_t size = solver_.subproblem().formulation().size();
  if (effort_.is_eager && !queue_.is_depth_first()) {
    return {static_cast<int>(queue_.size() + 2) / 3, size * eager_task_work_per_entry};
  }
  if (effort_.is_nested || !techniques_.plunging) return {};
  // Depth-first, the only nodes to choose from are those that the plunge has on its stack.
  return shape_round(statistics_, queue_.is_depth_first() ? 1 : queue_.size(), size);
}

void Tree::plan_explorations(RoundShape shape, std::int64_t work_limit, std::vector<Task>& tasks) {
  if (shape.task_work > 0) work_limit = std::min(work_limit, shape.task_work);
  if (!techniques_.plunging && !queue_.is_depth_first()) work_limit = 0;
  const bool is_shared = shape.width > 1;
  const std::size_t first = tasks.size();
  tasks.resize(first + shape.width, Exploration{{}, work_limit, plunge_nodes(), is_shared});

  const double plunges = is_shared ? static_cast<double>(work_limit) / (plunge_work_ + 1) : 0;
  const std::int64_t dealt =
      std::min(queue_.size(), shape.width * (1 + static_cast<std::int64_t>(plunges)));
  for (std::int64_t k = 0; k < dealt; ++k) {
    std::get<Exploration>(tasks[first + k % shape.width]).nodes.push_back(queue_.pop());
  }
}

std::int64_t Tree::plunge_nodes() const {
  if (queue_.is_depth_first()) return std::numeric_limits<std::int64_t>::max();
  const std::int64_t idle_nodes = statistics_.nodes - nodes_at_improvement_;
  return std::clamp<std::int64_t>(idle_nodes / idle_nodes_per_plunge_node, fewest_plunge_nodes,
                                  most_plunge_nodes);
}

void Tree::run(const std::vector<Task>& tasks) {
  std::vector<TaskResult> results = crew_.run(tasks, solver_);
  for (std::size_t k = 0; k < tasks.size(); ++k) merge(tasks[k], std::move(results[k]));
  prune();
}

void Tree::merge(const Task& task, TaskResult result) {
  bool has_improved = false;
  for (Solution& solution : result.solutions) has_improved |= incumbent_.offer(std::move(solution));
  for (Node& node : result.open_nodes) queue_.push(std::move(node));
  if (std::holds_alternative<Visit>(task)) {
    heuristics_.settle(result.attempt, result.statistics.work, has_improved);
  }
  if (!std::holds_alternative<Exploration>(task)) return;

  statistics_ += result.statistics;
  if (has_improved) nodes_at_improvement_ = statistics_.nodes;
  const double plunge_work =
      static_cast<double>(result.statistics.work) / std::max(result.plunges, 1);
  plunge_work_ += (plunge_work - plunge_work_) / 16;
  set_aside_bound_ = std::min(set_aside_bound_, result.set_aside_bound);
}

}  // namespace lp_solve
