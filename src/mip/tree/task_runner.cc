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
  const bool uses_node = needs_lp(task.call.heuristic);
  const LpStatus status = uses_node ? solve_at(node, solver) : LpStatus::optimal;
  if (!task.keeps_node_in_tree && !proves_prunable(status))
    result.open_nodes.push_back(std::move(node));
  if (status != LpStatus::optimal) return result;
  if (uses_node) solver.subproblem().fetch_values();
  HeuristicResult found = heuristics_->run(result.call, solver);
  if (found.solution) result.solutions.push_back(std::move(*found.solution));
  result.near_solution = std::move(found.near_solution);
  return result;
}

}  // namespace lp_solve
