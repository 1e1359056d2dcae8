// This interface is all that the tree knows of how its tasks are run. The tree decides what to
// search, and a scheduler decides where. Both of a scheduler's answers, the shape of a round and
// its results, must follow from counted work alone and never from the number of workers, so that a
// search is the same on any machine.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/search_result.h"
#include "mip/tree/task.h"

namespace lp_solve {

// Tasks that all start from the same state of the solver, and do not hear of each other.
struct Round {
  std::vector<Task> tasks;
  // A solution that is better than this cancels the speculative tasks after the one that found it.
  double decisive_objective = infinity;
  SearchLimits limits{};  // for the plunge tasks together
};

// What the tree tells the scheduler before a round.
struct RoundInputs {
  Statistics tree;  // what the plunges have cost so far
  std::int64_t open_nodes = 0;
  std::int64_t size = 0;            // the cost of a pass over the problem
  int heuristic_tasks = 0;          // how many the round will have beside its plunge tasks
  std::int64_t heuristic_work = 0;  // the expected work of the longest of them
};

// How many plunge tasks a round should have, and how long they should be.
struct RoundShape {
  // False while the tree is too small to share. Its one task may then take any amount of work.
  bool is_shareable() const { return task_work > 0; }
  std::int64_t work_of(int task) const {
    return is_tapered ? task_work * 3 / 2 - task_work * task / (width - 1) : task_work;
  }

  int width = 1;
  std::int64_t task_work = 0;  // the mean over the tasks
  int speculative_tasks = 0;   // these are the last tasks
  bool is_tapered = false;     // the first tasks are longer than the mean, and the last shorter
};

class Scheduler {
 public:
  virtual ~Scheduler() = default;

  virtual RoundShape shape_round(const RoundInputs& inputs) const = 0;
  // Returns the results in task order. Afterwards `solver` is at level 0, knows what the tasks have
  // learned, and has counted their work.
  virtual std::vector<TaskResult> run(const Round& round, NodeSolver& solver) = 0;
};

}  // namespace lp_solve
