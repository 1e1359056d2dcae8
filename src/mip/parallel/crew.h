// Runs the tasks of a round, each on a fresh copy of one solver: on this process's threads, and on
// the other members of its cluster. A report depends on its task and that solver alone, so the
// reports are the same whoever makes them.
#pragma once

#include <optional>
#include <vector>

#include "lp_solve/cluster.h"
#include "mip/parallel/task_report.h"
#include "mip/tree/explorer.h"

namespace lp_solve {

class Crew {
 public:
  // The cluster may be null.
  Crew(int threads, Cluster* cluster, const Goal& goal, const StopCondition& stop)
      : threads_(threads), cluster_(cluster), goal_(goal), stop_(stop) {}

  // Only reads the solver. Returns the reports in task order.
  std::vector<TaskReport> run(const std::vector<Task>& tasks, NodeSolver& solver);

 private:
  // What a thread keeps from one task to the next, only to reuse its memory.
  struct Desk {
    Explorer explorer;
    std::optional<NodeSolver> copy{};
  };

  void run_here(const std::vector<int>& chosen, const std::vector<Task>& tasks, NodeSolver& solver,
                std::vector<TaskReport>& reports);
  bool exchange(const std::vector<Task>& tasks, const NodeSolver& solver,
                std::vector<TaskReport>& reports);

  int threads_;
  Cluster* cluster_;
  const Goal& goal_;
  StopCondition stop_;
  std::vector<Desk> desks_;
};

}  // namespace lp_solve
