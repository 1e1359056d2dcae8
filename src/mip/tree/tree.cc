#include "mip/tree/tree.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "mip/statistics.h"

namespace lp_solve {
namespace {

constexpr std::size_t most_root_samples = 16;
constexpr int fewest_shared_attempts = 3;
constexpr double decisive_gap_share = 0.1;
constexpr double least_telling_progress = 0.1;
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

double Tree::work_left() const {
  const double done = progress();
  if (done < least_telling_progress) return infinity;
  return static_cast<double>(statistics_.work) * (1 - done) / done;
}

void Tree::sample_root(std::int64_t work_limit, const std::vector<Attempt>& attempts) {
  std::vector<Branching> branchings = solver_.untried_branchings();
  branchings.resize(std::min(branchings.size(), most_root_samples));
  const auto count =
      std::min<std::int64_t>(even_width - std::ssize(attempts), std::ssize(branchings) / 2);
  if (count < 2) return;
  std::vector<Task> tasks = lend_visits(attempts);
  const std::size_t first = tasks.size();
  tasks.resize(first + count, Sampling{.work_limit = work_limit / count});
  for (std::size_t k = 0; k < branchings.size(); ++k) {
    std::get<Sampling>(tasks[first + k % count]).branchings.push_back(branchings[k]);
  }
  run({std::move(tasks)});
  is_root_sampled_ = true;
}

int Tree::most_attempts() const {
  if (queue_.is_depth_first()) return 0;
  const RoundShape next = shape(0);
  return next.is_shareable() ? std::max(next.width, fewest_shared_attempts) : 1;
}

void Tree::run_round(std::int64_t work_limit, const std::vector<Attempt>& attempts) {
  Subproblem& subproblem = solver_.subproblem();
  subproblem.propagator().conflicts().forget_stale(subproblem.domain());
  subproblem.propagate();
  std::int64_t visit_work = 0;
  for (const Attempt& attempt : attempts) {
    visit_work = std::max(visit_work, heuristics_.expected_work(attempt));
  }
  RoundShape next = shape(visit_work);
  const double decisive = decisive_objective();
  // The visits go first, as they may take the longest.
  std::vector<Task> tasks = next.is_shareable() ? lend_visits(attempts) : take_visits(attempts);
  if (next.is_shareable() || tasks.empty()) {
    next.make_room_for(static_cast<int>(tasks.size()));
    plan_explorations(next, work_limit, tasks);
  } else if (is_nested(attempts.front().heuristic) && !queue_.empty() && techniques_.plunging) {
    // A nested search is long enough to be worth company, however small the tree.
    plan_explorations({.task_work = visit_work, .spare_tasks = 1}, work_limit, tasks);
  }
  run({std::move(tasks), decisive});
  outlook_.record({statistics_.work, queue_.open_share(), bound()});
}

RoundShape Tree::shape(std::int64_t visit_work) const {
  const std::int64_t size = solver_.subproblem().formulation().size();
  if (effort_.is_eager && !queue_.is_depth_first()) {
    const int width = static_cast<int>(queue_.size() + 2) / 3;
    return width > 1 ? RoundShape{width, size * eager_task_work_per_entry, width / 2}
                     : RoundShape();
  }
  if (effort_.is_nested || !techniques_.plunging) return {};
  const RoundShape wide =
      shape_round({statistics_, foreseen_work_, queue_.size(), size, visit_work});
  // Depth-first, the only nodes to choose from are those that the plunge has on its stack.
  return queue_.is_depth_first() ? RoundShape{.task_work = wide.task_work} : wide;
}

std::vector<Task> Tree::take_visits(const std::vector<Attempt>& attempts) {
  std::vector<Task> visits;
  for (const Attempt& attempt : attempts) {
    if (!queue_.empty()) visits.emplace_back(Visit{queue_.pop(), attempt});
  }
  return visits;
}

// Leaves the nodes in the queue, or the best ones would be visited in every round and never
// explored.
std::vector<Task> Tree::lend_visits(const std::vector<Attempt>& attempts) const {
  const std::vector<Node> nodes = queue_.best(attempts.size());
  std::vector<Task> visits;
  for (std::size_t k = 0; k < attempts.size() && !nodes.empty(); ++k) {
    visits.emplace_back(Visit{nodes[k % nodes.size()], attempts[k], true});
  }
  return visits;
}

void Tree::plan_explorations(RoundShape shape, std::int64_t work_limit, std::vector<Task>& tasks) {
  if (!techniques_.plunging && !queue_.is_depth_first()) work_limit = 0;
  const bool is_shared = shape.width > 1;
  const std::size_t first = tasks.size();
  for (const int k : IndexRange<int>(shape.width)) {
    tasks.emplace_back(Exploration{
        .work_limit = shape.is_shareable() ? std::min(work_limit, shape.work_of(k)) : work_limit,
        .plunge_nodes = plunge_nodes(),
        .goes_on = is_shared,
        .is_spare = k >= shape.width - shape.spare_tasks,
        .trusts_samples = is_root_sampled_ && statistics_.nodes == 0});
  }

  const double plunges =
      is_shared ? static_cast<double>(std::min(work_limit, shape.task_work)) / (plunge_work_ + 1)
                : 0;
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

// After a lesser gain, what the spare tasks did with the old cutoff is nearly as good.
double Tree::decisive_objective() const {
  const double cutoff = incumbent_.goal().cutoff();
  if (cutoff == infinity || effort_.is_eager) return infinity;
  return cutoff - decisive_gap_share * (cutoff - bound());
}

void Tree::run(const Round& round) {
  std::vector<TaskResult> results = crew_.run(round, solver_);
  for (std::size_t k = 0; k < results.size(); ++k) merge(round.tasks[k], std::move(results[k]));
  prune();
}

void Tree::merge(const Task& task, TaskResult result) {
  bool has_improved = false;
  for (Solution& solution : result.solutions) has_improved |= incumbent_.offer(std::move(solution));
  for (Node& node : result.open_nodes) queue_.push(std::move(node));
  if (std::holds_alternative<Visit>(task)) {
    heuristics_.settle(result.attempt, result.statistics.work, has_improved);
  }
  if (result.plunges == 0) return;

  statistics_ += result.statistics;
  if (has_improved) nodes_at_improvement_ = statistics_.nodes;
  const double plunge_work = static_cast<double>(result.statistics.work) / result.plunges;
  plunge_work_ += (plunge_work - plunge_work_) / 16;
  set_aside_bound_ = std::min(set_aside_bound_, result.set_aside_bound);
}

}  // namespace lp_solve
