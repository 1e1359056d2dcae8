// Runs tasks of every kind. It keeps only memory from one task to the next.
#pragma once

#include "mip/tree/plunger.h"

namespace lp_solve {

class TaskRunner {
 public:
  TaskRunner(const ObjectiveCutoff& cutoff, const HeuristicRunner& finder,
             const StopCondition& stop)
      : finder_(&finder), plunger_(cutoff, stop) {}

  // Leaves the solver at level 0.
  TaskResult run(const Task& task, NodeSolver& solver, const IsCancelled& is_cancelled);

 private:
  TaskResult visit(const HeuristicTask& task, NodeSolver& solver) const;

  const HeuristicRunner* finder_;
  Plunger plunger_;
};

}  // namespace lp_solve
