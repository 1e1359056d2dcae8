#include "mip/tree/tree.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "mip/tree/parallel_strong_branching.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

constexpr int max_rival_rounds = 6;
constexpr int max_lp_work_per_trial_work = 3;  // each rival solves its node's LP again

constexpr int min_shared_attempts = 3;
constexpr double decisive_gap_share = 0.1;
constexpr double min_telling_progress = 0.1;
constexpr int eager_task_work_per_entry = 500;

// A plunge is long when solutions have stopped coming, for then the order hardly matters.
constexpr int min_plunge_nodes = 20;
constexpr int max_plunge_nodes = 1000;
constexpr int idle_nodes_per_plunge_node = 40;

}  // namespace

Tree::Tree(NodeSolver& solver, TaskScheduler& crew, Incumbent& incumbent,
           HeuristicSelector& heuristics, double bound, const SearchOptions& options,
           const Effort& effort, const StopCondition& stop)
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
  return queue_.empty() || incumbent_.cutoff().is_within_gap(queue_.lowest_bound());
}

double Tree::work_left() const {
  const double done = progress();
  if (done < min_telling_progress) return infinity;
  return static_cast<double>(statistics_.work) * (1 - done) / done;
}

int Tree::most_attempts() const {
  if (queue_.is_depth_first()) return 0;
  // Below the root, a visit would outlast the rivals beside it.
  if (wants_rivals()) return rival_rounds_ == 0 && foreseen_work_ > 0 ? min_shared_attempts : 0;
  const RoundShape next = shape(0);
  return next.is_shareable() ? std::max(next.width, min_shared_attempts) : 1;
}

void Tree::run_round(std::int64_t work_limit, const std::vector<HeuristicCall>& calls) {
  Subproblem& subproblem = solver_.subproblem();
  subproblem.propagator().conflicts().forget_stale(subproblem.domain());
  subproblem.propagate();
  const double decisive = decisive_objective();
  if (wants_rivals()) {
    const WorkCounters before = subproblem.counters();
    run({plan_rivals(calls), decisive});
    const WorkCounters after = subproblem.counters();
    allows_rivals_ =
        after.node_work - before.node_work <
        max_lp_work_per_trial_work * (after.strong_branching_work - before.strong_branching_work);
  } else {
    run({plan(work_limit, calls), decisive});
    outlook_.record({statistics_.work, queue_.open_share(), bound()});
  }
}

// The visits go first, as they may take the longest.
std::vector<Task> Tree::plan(std::int64_t work_limit, const std::vector<HeuristicCall>& calls) {
  std::int64_t heuristic_work = 0;
  for (const HeuristicCall& call : calls) {
    heuristic_work = std::max(heuristic_work, heuristics_.expected_work(call));
  }
  RoundShape next = shape(heuristic_work);
  if (next.is_shareable() || calls.empty()) {
    std::vector<Task> tasks = lend_visits(calls);
    next.make_room_for(static_cast<int>(tasks.size()));
    plan_explorations(next, work_limit, tasks);
    return tasks;
  }

  std::vector<Task> tasks{HeuristicTask{queue_.pop(), calls.front()}};
  // A nested search is long enough to be worth company, however small the tree.
  if (is_nested(calls.front().heuristic) && !queue_.empty() && techniques_.plunging) {
    plan_explorations({.task_work = heuristic_work, .speculative_tasks = 1}, work_limit, tasks);
  }
  return tasks;
}

RoundShape Tree::shape(std::int64_t heuristic_work) const {
  const std::int64_t size = solver_.subproblem().formulation().size();
  if (effort_.is_eager && !queue_.is_depth_first()) {
    const int width = static_cast<int>(queue_.size() + 2) / 3;
    return width > 1 ? RoundShape{width, size * eager_task_work_per_entry, width / 2}
                     : RoundShape();
  }
  if (effort_.is_nested || !techniques_.plunging) return {};
  const RoundShape wide =
      shape_round({statistics_, foreseen_work_, queue_.size(), size, heuristic_work});
  // Depth-first, the only nodes to choose from are those that the plunge has on its stack.
  return queue_.is_depth_first() ? RoundShape{.task_work = wide.task_work} : wide;
}

// Leaves the nodes in the queue, or the best ones would be visited in every round and never
// explored.
std::vector<Task> Tree::lend_visits(const std::vector<HeuristicCall>& calls) const {
  const std::vector<Node> nodes = queue_.best(calls.size());
  std::vector<Task> visits;
  for (std::size_t k = 0; k < calls.size() && !nodes.empty(); ++k) {
    visits.emplace_back(HeuristicTask{nodes[k % nodes.size()], calls[k], true});
  }
  return visits;
}

bool Tree::wants_rivals() const {
  if (!allows_rivals_ || statistics_.nodes > 0 || queue_.is_depth_first()) return false;
  if (rival_rounds_ == 0 || (effort_.is_eager && rival_rounds_ == 1)) return true;
  return foreseen_work_ > 0 && queue_.size() < even_width && rival_rounds_ < max_rival_rounds;
}

std::vector<Task> Tree::plan_rivals(const std::vector<HeuristicCall>& calls) {
  ++rival_rounds_;
  std::vector<Task> tasks = lend_visits(calls);
  const int places = even_width - static_cast<int>(tasks.size());
  const int nodes = static_cast<int>(std::min<std::int64_t>(queue_.size(), places / 2));
  for (int k = nodes - 1; k >= 0; --k) add_rivals(queue_.pop(), (places + k) / nodes, tasks);
  return tasks;
}

void Tree::plan_explorations(RoundShape shape, std::int64_t work_limit, std::vector<Task>& tasks) {
  if (!techniques_.plunging && !queue_.is_depth_first()) work_limit = 0;
  const bool is_shared = shape.width > 1;
  const std::size_t first = tasks.size();
  for (const int k : IndexRange<int>(shape.width)) {
    tasks.emplace_back(PlungeTask{
        .work_limit = shape.is_shareable() ? std::min(work_limit, shape.work_of(k)) : work_limit,
        .plunge_nodes = plunge_nodes(),
        .continues = is_shared,
        .is_speculative = k >= shape.width - shape.speculative_tasks});
  }

  const double plunges =
      is_shared ? static_cast<double>(std::min(work_limit, shape.task_work)) / (plunge_work_ + 1)
                : 0;
  const std::int64_t dealt =
      std::min(queue_.size(), shape.width * (1 + static_cast<std::int64_t>(plunges)));
  for (std::int64_t k = 0; k < dealt; ++k) {
    std::get<PlungeTask>(tasks[first + k % shape.width]).nodes.push_back(queue_.pop());
  }
}

std::int64_t Tree::plunge_nodes() const {
  if (queue_.is_depth_first()) return std::numeric_limits<std::int64_t>::max();
  const std::int64_t idle_nodes = statistics_.nodes - nodes_at_improvement_;
  return std::clamp<std::int64_t>(idle_nodes / idle_nodes_per_plunge_node, min_plunge_nodes,
                                  max_plunge_nodes);
}

// After a lesser gain, what the spare tasks did with the old cutoff is nearly as good.
double Tree::decisive_objective() const {
  const double cutoff = incumbent_.cutoff().value();
  if (cutoff == infinity || effort_.is_eager) return infinity;
  return cutoff - decisive_gap_share * (cutoff - bound());
}

void Tree::run(const Round& round) {
  std::vector<TaskResult> results = crew_.run(round, solver_);
  keep_best_splits(round.tasks, solver_, results);
  for (std::size_t k = 0; k < results.size(); ++k) merge(round.tasks[k], std::move(results[k]));
  prune();
}

void Tree::merge(const Task& task, TaskResult result) {
  bool has_improved = false;
  for (Solution& solution : result.solutions) has_improved |= incumbent_.offer(std::move(solution));
  for (Node& node : result.open_nodes) queue_.push(std::move(node));
  if (std::holds_alternative<HeuristicTask>(task)) {
    heuristics_.settle(result.call, result.statistics.work, has_improved);
  }
  set_aside_bound_ = std::min(set_aside_bound_, result.set_aside_bound);
  // What rivals spend says nothing of the nodes to come.
  if (result.plunges == 0 || std::get<PlungeTask>(task).slice.count > 1) return;

  statistics_ += result.statistics;
  if (has_improved) nodes_at_improvement_ = statistics_.nodes;
  const double plunge_work = static_cast<double>(result.statistics.work) / result.plunges;
  plunge_work_ += (plunge_work - plunge_work_) / 16;
}

}  // namespace lp_solve
