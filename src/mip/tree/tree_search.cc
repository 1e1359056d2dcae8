#include "mip/tree/tree_search.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "mip/tree/lattice.h"

namespace lp_solve {
namespace {

// A plunge task stops after this fraction of the search's work, so that heuristics get their turns.
constexpr std::int64_t search_work_per_task_work = 8;
constexpr int min_heuristics_in_shared_round = 3;
// With a narrow gap, the rest of the tree is taken to cost at most this many times the part so far.
constexpr double likely_tree_growth = 2;
constexpr std::int64_t nodes_before_divisibility_test = 1000;

}  // namespace

void TreeSearch::start_quick_search() {
  solver_.set_reliability(light_reliability);
  state_.start_tree();
}

std::int64_t TreeSearch::run_quick_round(std::int64_t work_limit) {
  return plan_and_run(work_limit, {});
}

// With a wide gap, strong branching gets half of the work so far for free. The top of a large tree
// is branched on before its nodes have done any work of which strong branching could get a share.
void TreeSearch::start() {
  Reliability reliability = parameters_.reliability;
  if (state_.is_gap_wide()) reliability.free_work += state_.work() / 2;
  solver_.set_reliability(reliability);
  state_.start_tree();
}

std::int64_t TreeSearch::run_round() {
  const std::int64_t nodes = state_.tree().statistics().nodes;
  const bool has_solved_nodes = nodes != std::exchange(nodes_before_round_, nodes);
  const bool may_run_heuristics = has_solved_nodes || !parameters_.alternates_heuristics_and_nodes;
  const std::int64_t work_limit =
      std::min(state_.work_until_limit(),
               std::max(work_between_reports, state_.work() / search_work_per_task_work));
  return plan_and_run(work_limit,
                      may_run_heuristics ? due_heuristic_calls() : std::vector<HeuristicCall>());
}

void TreeSearch::test_divisibility() {
  const Formulation& formulation = solver_.formulation();
  if (!heuristics_.has_incumbent() && nodes_before_round_ < nodes_before_divisibility_test &&
      state_.tree().statistics().nodes >= nodes_before_divisibility_test &&
      lacks_integer_solution(formulation.within(formulation.bounds))) {
    state_.end_with(SearchOutcome::exhausted());
  }
}

std::vector<HeuristicCall> TreeSearch::due_heuristic_calls() {
  const Tree& tree = state_.tree();
  const Statistics& plunged = tree.statistics();
  double work_left = tree.work_left();
  // With a narrow gap, run no heuristic before the first plunge, and keep the later ones short. The
  // tree may be tiny, and then a better solution would save next to nothing.
  if (parameters_.narrow_gap_delays_heuristics && heuristics_.has_incumbent() &&
      !state_.is_gap_wide()) {
    if (plunged.nodes == 0) return {};
    work_left = std::min(work_left, likely_tree_growth * static_cast<double>(plunged.work));
  }
  HeuristicSelector& selector = heuristics_.selector();
  const double node_work =
      plunged.nodes > 0 ? static_cast<double>(plunged.work) / static_cast<double>(plunged.nodes)
                        : infinity;
  selector.earn({state_.work(), state_.bound(), node_work, work_left});
  return selector.due_calls(std::min(room_for_heuristics(), selector.useful_width()),
                            LpAccess::optimum);
}

// Returns the number of heuristic calls that the next round may hold.
int TreeSearch::room_for_heuristics() const {
  if (state_.tree().queue().is_depth_first()) return 0;
  const RoundShape next = planner().plain_shape();
  return next.is_shareable() ? std::max(next.width, min_heuristics_in_shared_round) : 1;
}

std::int64_t TreeSearch::plan_and_run(std::int64_t work_limit,
                                      std::span<const HeuristicCall> calls) {
  Tree& tree = state_.tree();
  Subproblem& subproblem = solver_.subproblem();
  subproblem.forget_stale_conflicts();
  subproblem.propagate();

  const std::int64_t work_before = tree.statistics().work;
  Round round{{}, decisive_objective(), {state_.work_until_limit(), state_.nodes_until_limit()}};
  const HeuristicSelector& selector = heuristics_.selector();
  if (calls.size() > 1 && selector.has_budget() &&
      selector.has_credit(selector.total_work_of(calls))) {
    // The heuristics are behind, so they get the round to themselves.
    round.tasks = heuristic_tasks(tree.queue(), calls);
    run_and_merge(round);
  } else {
    round.tasks = planner().plan(work_limit, calls, selector.longest_work_of(calls));
    run_and_merge(round);
    tree.update_estimate();
  }
  return tree.statistics().work - work_before;
}

double TreeSearch::decisive_objective() const {
  const double cutoff = solver_.cutoff().value();
  if (cutoff == infinity) return infinity;
  return cutoff - parameters_.decisive_gap_share * (cutoff - state_.tree().bound());
}

void TreeSearch::run_and_merge(const Round& round) {
  std::vector<TaskResult> results = scheduler_.run(round, solver_);
  assert(results.size() == round.tasks.size() && solver_.subproblem().level() == 0);

  Tree& tree = state_.tree();
  for (std::size_t k = 0; k < results.size(); ++k) {
    TaskResult& result = results[k];
    tree.take_nodes(result);
    if (std::holds_alternative<HeuristicTask>(round.tasks[k])) {
      HeuristicResult found{std::nullopt, std::move(result.near_solution), {}};
      if (!result.solutions.empty()) found.solution = std::move(result.solutions.front());
      heuristics_.take(result.call, std::move(found), result.statistics.work);
      continue;
    }
    const bool has_improved = heuristics_.offer(std::move(result.solutions));
    if (result.plunges > 0) tree.count_plunges(result, has_improved);
  }
  tree.prune();
}

}  // namespace lp_solve
