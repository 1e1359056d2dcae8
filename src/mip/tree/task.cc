#include "mip/tree/task.h"

namespace lp_solve {

Lessons lessons_of(NodeSolver& copy, NodeSolver& original) {
  Lessons lessons{copy.pseudocosts(), {}};
  lessons.pseudocosts.add(original.pseudocosts(), -1);
  const ConflictPool& pool = copy.subproblem().propagator().conflicts();
  const int known = original.subproblem().propagator().conflicts().count();
  for (const int conflict : IndexRange<int>(known, pool.count())) {
    lessons.conflicts.emplace_back(pool.bounds(conflict).begin(), pool.bounds(conflict).end());
  }
  return lessons;
}

void teach(NodeSolver& solver, const Lessons& lessons) {
  solver.pseudocosts().add(lessons.pseudocosts, 1);
  for (const std::vector<Bound>& conflict : lessons.conflicts) {
    solver.subproblem().propagator().conflicts().add(conflict);
  }
}

}  // namespace lp_solve
