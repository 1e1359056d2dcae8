// Runs an exploration by plunging: from each of its nodes it goes depth-first for a while, so that
// the LP, its factor and the domain carry over from one node to the next. The siblings that a
// plunge passes wait on a stack, and become open nodes only if it ends before it gets back to them.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "mip/tree/task.h"

namespace lp_solve {

class Explorer {
 public:
  Explorer(const Goal& goal, const StopCondition& stop) : goal_(goal), stop_(stop) {}

  TaskResult run(const Exploration& task, NodeSolver& solver, IsVoid is_void = never_void);

 private:
  // A node of the plunge that has branched.
  struct Fork {
    int level = 0;
    std::array<Child, 2> children;
    std::array<bool, 2> is_open{};
    StoredBasis basis;
    std::int64_t pivots = 0;  // the LP's count when the basis was stored
  };

  bool must_end(const NodeSolver& solver) const;
  void plunge(const Node& start, const Exploration& task, NodeSolver& solver, TaskResult& result);
  void push_fork(const NodeResult& node, NodeSolver& solver);
  const Child* enter_next(NodeSolver& solver);
  void hand_back_forks(const Node& start, const Domain& domain, TaskResult& result);

  const Goal& goal_;
  StopCondition stop_;
  std::vector<Fork> forks_;  // those beyond fork_count_ only keep their memory
  int fork_count_ = 0;
  std::int64_t work_end_ = 0;
  IsVoid is_void_;
};

}  // namespace lp_solve
