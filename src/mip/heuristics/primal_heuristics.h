// The primal side of a search: the selector that says which heuristic is due, the runner that runs
// it, and the way into the incumbent for what they and the tree find. It outlives restarts.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "mip/heuristics/heuristic_runner.h"
#include "mip/heuristics/heuristic_selector.h"
#include "mip/incumbent.h"
#include "util/job_runner.h"

namespace lp_solve {

class PrimalHeuristics {
 public:
  PrimalHeuristics(Incumbent& incumbent, const HeuristicSelector& selector, HeuristicRunner runner)
      : incumbent_(incumbent), selector_(selector), runner_(std::move(runner)) {}

  HeuristicSelector& selector() { return selector_; }
  HeuristicRunner& runner() { return runner_; }

  // Runs a heuristic on the solver itself, and takes its result. Only a call that was due by the
  // credit is charged to it.
  void run(HeuristicCall call, NodeSolver& solver, bool is_charged);
  // Runs the calls that are due and need no LP, as jobs, until none is or the search is over. The
  // solver's LP stays as it is, and may be in the middle of a solve. `run_jobs` may be empty.
  void run_beside(NodeSolver& solver, const JobRunner& run_jobs,
                  const std::function<bool()>& is_over);
  // Runs the calls on copies of the solver, whose values must be its LP's optimum, and beside them
  // `main_job`. That may change the solver, but not the incumbent.
  void run_on_copies(std::vector<HeuristicCall> calls, NodeSolver& solver,
                     const JobRunner& run_jobs, const std::function<void()>& main_job);
  // Offers a finished call's solution, and records and charges the call.
  void take(const HeuristicCall& call, HeuristicResult result, std::int64_t work,
            bool is_charged = true);

  // Tries one-opt on the incumbent, unless that is switched off.
  void polish_incumbent(NodeSolver& solver);
  // Offers the solutions in order, and says whether any became the incumbent.
  bool offer(std::vector<Solution> solutions);

  bool has_incumbent() const { return incumbent_.best().has_value(); }
  int improvements() const { return incumbent_.improvements(); }

 private:
  void take_all(std::span<const HeuristicCall> calls, std::vector<HeuristicResult> results,
                NodeSolver& solver);

  Incumbent& incumbent_;
  HeuristicSelector selector_;
  HeuristicRunner runner_;
};

}  // namespace lp_solve
