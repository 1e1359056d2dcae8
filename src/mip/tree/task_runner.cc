#include "mip/tree/task_runner.h"

#include <utility>

#include "model/statistics.h"

namespace lp_solve {

TaskResult TaskRunner::run(const Task& task, NodeSolver& solver, const IsCancelled& is_cancelled) {
  const Statistics before = solver.statistics();
  TaskResult result;
  if (const auto* plunge = std::get_if<PlungeTask>(&task)) {
    result = plunger_.run(*plunge, solver, is_cancelled);
  } else {
    result = run_heuristic(std::get<HeuristicTask>(task), solver);
  }
  solver.subproblem().backtrack(0);
  result.statistics = solver.statistics() - before;
  return result;
}

TaskResult TaskRunner::run_heuristic(const HeuristicTask& task, NodeSolver& solver) const {
  TaskResult result;
  result.call = task.call;
  Node node = task.node;
  const LpStatus status = solve_at(node, solver);
  if (!task.keeps_node_in_tree && !proves_prunable(status))
    result.open_nodes.push_back(std::move(node));
  if (status != LpStatus::optimal) return result;
  solver.subproblem().fetch_values();
  if (auto solution = heuristics_->run(result.call, solver)) {
    result.solutions.push_back(std::move(*solution));
  }
  return result;
}

}  // namespace lp_solve
