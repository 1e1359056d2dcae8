// Runs the tasks of a round, each on a fresh copy of one solver: on this process's threads, and on
// the other members of its cluster. A report depends on its task and that solver alone, so the
// reports are the same whoever makes them.
#pragma once

#include <optional>
#include <vector>

#include "lp_solve/cluster.h"
#include "lp_solve/observer.h"
#include "mip/tree/task_report.h"
#include "mip/tree/worker.h"

namespace lp_solve {

class Crew {
 public:
  Crew(const Options& options, Worker worker, Observer& observer, const StopCondition& stop);

  // Returns the results in task order. The solver learns what its copies did, and counts their
  // work. A lone task needs no copy, and runs on the solver itself.
  std::vector<TaskResult> run(const std::vector<Task>& tasks, NodeSolver& solver);

 private:
  // What a thread keeps from one task to the next, only to reuse its memory.
  struct Desk {
    Worker worker;
    std::optional<NodeSolver> copy{};
  };

  std::vector<TaskReport> share_out(const std::vector<Task>& tasks, const NodeSolver& solver);
  void run_here(const std::vector<int>& chosen, const std::vector<Task>& tasks,
                const NodeSolver& solver, std::vector<TaskReport>& reports);
  bool exchange(const std::vector<Task>& tasks, const NodeSolver& solver,
                std::vector<TaskReport>& reports);

  int threads_;
  Cluster* cluster_;  // may be null
  Observer& observer_;
  StopCondition stop_;
  std::vector<Desk> desks_;
};

}  // namespace lp_solve
