// Runs tasks of every kind. It keeps only memory from one task to the next.
#pragma once

#include "mip/tree/plunger.h"

namespace lp_solve {

class Worker {
 public:
  Worker(const Goal& goal, const Finder& finder, const StopCondition& stop)
      : finder_(&finder), explorer_(goal, stop) {}

  // Leaves the solver at level 0.
  TaskResult run(const Task& task, NodeSolver& solver, const IsVoid& is_void);

 private:
  TaskResult visit(const Visit& task, NodeSolver& solver) const;

  const Finder* finder_;
  Explorer explorer_;
};

}  // namespace lp_solve
