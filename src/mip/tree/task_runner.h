// Runs a task of either kind on a given solver. It keeps nothing from one task to the next but
// memory.
#pragma once

#include "mip/tree/plunger.h"

namespace lp_solve {

class TaskRunner {
 public:
  TaskRunner(const ObjectiveCutoff& cutoff, const HeuristicRunner& heuristics,
             const StopCondition& stop)
      : heuristics_(&heuristics), plunger_(cutoff, stop) {}

  // Leaves the solver at level 0.
  TaskResult run(const Task& task, NodeSolver& solver, const IsCancelled& is_cancelled);

 private:
  TaskResult run_heuristic(const HeuristicTask& task, NodeSolver& solver) const;

  const HeuristicRunner* heuristics_;
  Plunger plunger_;
};

}  // namespace lp_solve
