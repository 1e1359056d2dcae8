// Runs the tasks of a round, each on a fresh copy of one solver: on this process's threads, and on
// the other members of its cluster. A report depends on its task and that solver alone, so the
// reports are the same whoever makes them.
//
// A spare task is void if a task before it finds a decisive solution. Its nodes come back untouched
// and its work is not counted, whether it was never started, cut short or finished.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "lp_solve/cluster.h"
#include "lp_solve/observer.h"
#include "mip/parallel/task_report.h"
#include "mip/tree/task_runner.h"

namespace lp_solve {

struct Round {
  std::vector<Task> tasks;
  double decisive_objective = infinity;  // a solution is decisive if it is better than this
};

class TaskScheduler {
 public:
  TaskScheduler(const Options& options, TaskRunner worker, Observer& observer,
                const StopCondition& stop);

  // Returns the results in task order. The solver learns what its copies did, and counts their
  // work. A lone task needs no copy, and runs on the solver itself.
  std::vector<TaskResult> run(const Round& round, NodeSolver& solver);
  // For jobs too short to be worth a message, so that every member of the cluster runs them all. A
  // job returns its counted work.
  void run_jobs(int count, const std::function<std::int64_t(int)>& job);

 private:
  // What a thread keeps from one task to the next, only to reuse its memory.
  struct ThreadState {
    TaskRunner worker;
    std::optional<NodeSolver> copy{};
  };

  std::vector<TaskReport> run_on_copies(const Round& round, const NodeSolver& solver);
  void run_here(const std::vector<int>& chosen, const Round& round, const NodeSolver& solver,
                std::vector<TaskReport>& reports);
  bool exchange(const std::vector<Task>& tasks, const NodeSolver& solver,
                std::vector<TaskReport>& reports);

  int threads_;
  Cluster* cluster_;  // may be null
  Observer& observer_;
  StopCondition stop_;
  std::vector<ThreadState> desks_;
};

}  // namespace lp_solve
