#include "mip/tree/task.h"

namespace lp_solve {

std::span<const Node> nodes_of(const Task& task) {
  if (const auto* visit = std::get_if<HeuristicTask>(&task))
    return {&visit->node, visit->keeps_node_in_tree ? 0U : 1U};
  return std::get<PlungeTask>(task).nodes;
}

bool is_speculative(const Task& task) {
  const auto* exploration = std::get_if<PlungeTask>(&task);
  return exploration != nullptr && exploration->is_speculative;
}

LearnedData learned_by(const NodeSolver& copy, const NodeSolver& original) {
  LearnedData learned{copy.pseudocosts(), copy.subproblem().counters(), {}, {}};
  learned.counters.add(original.subproblem().counters(), -1);
  learned.pseudocosts.add(original.pseudocosts(), -1);
  const ConflictPool& pool = copy.subproblem().propagator().conflicts();
  const ConflictPool& old_pool = original.subproblem().propagator().conflicts();
  const int known = old_pool.count();
  for (const int conflict : IndexRange<int>(known)) {
    if (pool.last_use(conflict) > old_pool.last_use(conflict)) {
      learned.used_conflicts.push_back(conflict);
    }
  }
  for (const int conflict : IndexRange<int>(known, pool.count())) {
    learned.conflicts.emplace_back(pool.bounds(conflict).begin(), pool.bounds(conflict).end());
  }
  return learned;
}

void merge_learned(NodeSolver& solver, const LearnedData& learned) {
  solver.pseudocosts().add(learned.pseudocosts, 1);
  solver.subproblem().add_counters(learned.counters);
  ConflictPool& pool = solver.subproblem().propagator().conflicts();
  for (const std::vector<Bound>& conflict : learned.conflicts) pool.add(conflict);
  for (const int conflict : learned.used_conflicts) pool.note_use(conflict);
}

}  // namespace lp_solve
