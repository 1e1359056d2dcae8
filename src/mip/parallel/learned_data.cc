#include "mip/parallel/learned_data.h"

#include <cassert>

namespace lp_solve {

LearnedData learned_by(const NodeSolver& copy, const NodeSolver& original) {
  LearnedData learned{copy.pseudocosts(), copy.subproblem().counters(), {}, {}};
  learned.counters.add(original.subproblem().counters(), -1);
  learned.pseudocosts.add(original.pseudocosts(), -1);
  const ConflictPool& pool = copy.subproblem().conflicts();
  const ConflictPool& old_pool = original.subproblem().conflicts();
  const int known = old_pool.count();
  assert(pool.count() >= known);  // conflicts are forgotten only between rounds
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
  ConflictPool& pool = solver.subproblem().conflicts();
  for (const std::vector<Bound>& conflict : learned.conflicts) pool.add(conflict);
  for (const int conflict : learned.used_conflicts) pool.note_use(conflict);
}

}  // namespace lp_solve
