// The primal side of a search: the selector that says which heuristic is due, the runner that runs
// it, and the way into the incumbent for what they and the tree find. It outlives restarts.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/heuristics/heuristic_runner.h"
#include "mip/heuristics/heuristic_selector.h"
#include "mip/incumbent.h"

namespace lp_solve {

class PrimalHeuristics {
 public:
  PrimalHeuristics(Incumbent& incumbent, const HeuristicSelector& selector,
                   const HeuristicRunner& runner)
      : incumbent_(incumbent), selector_(selector), runner_(runner) {}

  HeuristicSelector& selector() { return selector_; }
  const HeuristicRunner& runner() const { return runner_; }

  // Runs a heuristic on the solver itself, offers its solution, and records the call.
  void run(Heuristic heuristic, std::int64_t work_limit, NodeSolver& solver);
  // Tries one-opt on the incumbent, unless that is switched off.
  void polish_incumbent(NodeSolver& solver);
  // Offers the solutions in order, and says whether any became the incumbent.
  bool offer(std::vector<Solution> solutions);

  bool has_incumbent() const { return incumbent_.best().has_value(); }
  int improvements() const { return incumbent_.improvements(); }

 private:
  Incumbent& incumbent_;
  HeuristicSelector selector_;
  HeuristicRunner runner_;
};

}  // namespace lp_solve
