// Runs the tasks of a round on this process's threads, and on the other members of its cluster.
// Each task gets a fresh copy of one solver. Its report depends on the task and that solver alone,
// so the reports are the same whoever makes them.
//
// A speculative task is cancelled if a task before it finds a decisive solution. Its nodes come
// back untouched and its work is not counted, whether it was never started, cut short or finished.
//
// A round may be long, so the observer hears of its improved solutions as they come. It hears of
// them again when they are merged.
//
// Every member of a cluster runs the whole search and holds the whole tree. Member k runs the tasks
// k, k + size, and so on, and the members then exchange their reports. If the exchange fails, each
// member runs the missing tasks itself and goes on alone.
#pragma once

#include <atomic>
#include <optional>
#include <vector>

#include "lp_solve/cluster.h"
#include "lp_solve/observer.h"
#include "mip/parallel/round_shape.h"
#include "mip/parallel/task_report.h"
#include "mip/tree/scheduler.h"
#include "mip/tree/task_runner.h"
#include "model/thread_limit.h"
#include "util/job_runner.h"

namespace lp_solve {

class TaskScheduler : public Scheduler {
 public:
  // The policy says when a round has several tasks.
  TaskScheduler(const Options& options, Policy policy, TaskRunner runner, Observer& observer,
                const StopCondition& stop);

  RoundShape shape_round(const RoundInputs& inputs) const override {
    return choose_round_shape(inputs, policy_);
  }
  // A round of one task needs no copy, and runs on the solver itself.
  std::vector<TaskResult> run(const Round& round, NodeSolver& solver) override;

  // Returns a function that runs jobs on the threads, or an empty one if nothing is to be shared.
  // Such jobs are too short to be worth a message, so every member of a cluster runs them all.
  JobRunner job_runner();

 private:
  // A thread keeps these from one task to the next, only to reuse their memory.
  struct ThreadState {
    TaskRunner runner;
    std::optional<NodeSolver> copy{};
  };

  std::vector<TaskReport> run_on_copies(const Round& round, const NodeSolver& solver);
  void run_here(const std::vector<int>& chosen, const Round& round, const NodeSolver& solver,
                std::vector<TaskReport>& reports);
  bool exchange(const std::vector<Task>& tasks, const NodeSolver& solver,
                std::vector<TaskReport>& reports);

  ThreadLimit threads_;
  Cluster* cluster_;  // may be null
  Policy policy_;
  Observer& observer_;
  StopCondition stop_;
  std::vector<ThreadState> thread_states_;
  std::atomic<int> unfinished_jobs_ = 0;  // not counting those that a job has shared out
};

}  // namespace lp_solve
