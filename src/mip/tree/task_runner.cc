#include "mip/tree/task_runner.h"

#include <utility>

#include "model/statistics.h"

namespace lp_solve {

TaskResult Worker::run(const Task& task, NodeSolver& solver, const IsVoid& is_void) {
  const Statistics before = solver.statistics();
  TaskResult result;
  if (const auto* exploration = std::get_if<Exploration>(&task)) {
    result = explorer_.run(*exploration, solver, is_void);
  } else {
    result = visit(std::get<Visit>(task), solver);
  }
  solver.subproblem().backtrack(0);
  result.statistics = solver.statistics() - before;
  return result;
}

TaskResult Worker::visit(const Visit& task, NodeSolver& solver) const {
  TaskResult result;
  result.attempt = task.attempt;
  Node node = task.node;
  const LpStatus status = solve_at(node, solver);
  if (!task.is_lent && !proves_empty(status)) result.open_nodes.push_back(std::move(node));
  if (status != LpStatus::optimal) return result;
  solver.subproblem().fetch_values();
  if (auto solution = finder_->run(result.attempt, solver)) {
    result.solutions.push_back(std::move(*solution));
  }
  return result;
}

}  // namespace lp_solve
