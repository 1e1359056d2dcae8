#include "mip/tree/node.h"

namespace lp_solve {

void move_to(const Node& node, NodeSolver& solver) {
  Subproblem& subproblem = solver.subproblem();
  subproblem.backtrack(0);
  subproblem.propagate();
  subproblem.open_level();
  for (const Path* path = node.path.get(); path != nullptr; path = path->parent.get()) {
    for (int k = 0; k < std::ssize(path->bounds); ++k) {
      const Bound bound = path->bounds[k];
      k < path->decision_count ? subproblem.decide(bound) : subproblem.impose(bound);
    }
    subproblem.count_work(20 + 10 * std::ssize(path->bounds));
  }
  subproblem.propagate();
  solver.enter(node.child);
  if (node.basis && !subproblem.domain().has_failed()) subproblem.restore_basis(*node.basis);
}

LpStatus solve_at(Node& node, NodeSolver& solver) {
  move_to(node, solver);
  if (!solver.subproblem().propagate()) return LpStatus::infeasible;
  const LpStatus status = solver.subproblem().solve();
  if (status == LpStatus::optimal) {
    const auto basis = std::make_shared<StoredBasis>();
    solver.subproblem().store_basis(*basis);
    node.basis = basis;
  }
  return status;
}

}  // namespace lp_solve
