#include "mip/tree/task.h"

namespace lp_solve {

std::span<const Node> nodes_of(const Task& task) {
  if (const auto* visit = std::get_if<Visit>(&task))
    return {&visit->node, visit->is_lent ? 0U : 1U};
  return std::get<Exploration>(task).nodes;
}

bool is_spare(const Task& task) {
  const auto* exploration = std::get_if<Exploration>(&task);
  return exploration != nullptr && exploration->is_spare;
}

Lessons lessons_of(const NodeSolver& copy, const NodeSolver& original) {
  Lessons lessons{copy.pseudocosts(), copy.subproblem().ledger(), {}, {}};
  lessons.ledger.add(original.subproblem().ledger(), -1);
  lessons.pseudocosts.add(original.pseudocosts(), -1);
  const ConflictPool& pool = copy.subproblem().propagator().conflicts();
  const ConflictPool& old_pool = original.subproblem().propagator().conflicts();
  const int known = old_pool.count();
  for (const int conflict : IndexRange<int>(known)) {
    if (pool.last_use(conflict) > old_pool.last_use(conflict)) {
      lessons.used_conflicts.push_back(conflict);
    }
  }
  for (const int conflict : IndexRange<int>(known, pool.count())) {
    lessons.conflicts.emplace_back(pool.bounds(conflict).begin(), pool.bounds(conflict).end());
  }
  return lessons;
}

void teach(NodeSolver& solver, const Lessons& lessons) {
  solver.pseudocosts().add(lessons.pseudocosts, 1);
  solver.subproblem().enter_in_ledger(lessons.ledger);
  ConflictPool& pool = solver.subproblem().propagator().conflicts();
  for (const std::vector<Bound>& conflict : lessons.conflicts) pool.add(conflict);
  for (const int conflict : lessons.used_conflicts) pool.note_use(conflict);
}

}  // namespace lp_solve
