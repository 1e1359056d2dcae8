// Runs a plunge task. From each of the task's nodes it goes depth-first for a while, so that the
// LP, its factor and the domain carry over from one node to the next. The siblings that a plunge
// passes wait on a stack, and become open nodes only if the plunge ends before it gets back to
// them.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "mip/tree/task.h"

namespace lp_solve {

class Plunger {
 public:
  Plunger(const ObjectiveCutoff& cutoff, const StopCondition& stop)
      : cutoff_(cutoff), stop_(stop) {}

  TaskResult run(const PlungeTask& task, NodeSolver& solver,
                 IsCancelled is_cancelled = never_cancelled);

 private:
  // A node of the plunge that has branched.
  struct BranchPoint {
    int level = 0;
    std::array<Child, 2> children;
    std::array<bool, 2> is_open{};
    StoredBasis basis;
    std::int64_t pivots = 0;  // the LP's count when the basis was stored
  };

  bool must_end(const NodeSolver& solver) const;
  void plunge(const Node& start, const PlungeTask& task, NodeSolver& solver, TaskResult& result);
  void push_branch_point(const NodeResult& node, NodeSolver& solver);
  const Child* enter_next(NodeSolver& solver);
  void collect_open_nodes(const Node& start, const Domain& domain, TaskResult& result);

  const ObjectiveCutoff& cutoff_;
  StopCondition stop_;
  std::vector<BranchPoint> branch_points_;  // those past the count only keep their memory
  int branch_point_count_ = 0;
  std::int64_t work_end_ = 0;
  IsCancelled is_cancelled_;
};

}  // namespace lp_solve
