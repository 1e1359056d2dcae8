// The best-estimate search (Benichou et al. 1971), in rounds. A round deals the best open nodes out
// to tasks, has the scheduler run each task from the same state of the solver, and merges the
// results in task order. So the tasks may run anywhere and in any order without changing the
// outcome.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "mip/heuristics/primal_heuristics.h"
#include "mip/tree/round_planner.h"
#include "mip/tree/search_state.h"

namespace lp_solve {

struct TreeParameters {
  Reliability reliability = full_reliability;
  // If the gap is narrow, heuristics wait until the tree has shown that it is not tiny.
  bool narrow_gap_delays_heuristics = true;
  // A round with heuristics must follow one that solved a node. Heuristics with no budget need
  // this, or they would take every round.
  bool alternates_heuristics_and_nodes = false;
  // A solution is decisive if it closes this share of the gap. After a smaller gain, the work that
  // speculative tasks did with the old cutoff is nearly as good as it would be with the new one.
  double decisive_gap_share = 0.1;
};

class TreeSearch {
 public:
  TreeSearch(NodeSolver& solver, SearchState& state, PrimalHeuristics& heuristics,
             Scheduler& scheduler, const TreeParameters& parameters)
      : solver_(solver),
        state_(state),
        heuristics_(heuristics),
        scheduler_(scheduler),
        parameters_(parameters) {}

  // Starts a tree with little strong branching, whose rounds run no heuristics.
  void start_quick_search();
  // Returns the work that the round's plunges took.
  std::int64_t run_quick_round(std::int64_t work_limit);

  // Starts the full search.
  void start();
  // Runs a round with the heuristics that are due. Returns the work that its plunges took.
  std::int64_t run_round();
  // Ends the search if divisibility proves the problem infeasible. It makes that test once, after
  // the round that brings a tree with no solution to a thousand nodes.
  void test_divisibility();

 private:
  RoundPlanner planner() const { return {state_.tree(), scheduler_, solver_}; }
  std::vector<HeuristicCall> due_heuristic_calls();
  int room_for_heuristics() const;
  std::int64_t plan_and_run(std::int64_t work_limit, std::span<const HeuristicCall> calls);
  double decisive_objective() const;
  void run_and_merge(const Round& round);

  NodeSolver& solver_;
  SearchState& state_;
  PrimalHeuristics& heuristics_;
  Scheduler& scheduler_;
  const TreeParameters& parameters_;
  std::int64_t nodes_before_round_ = 0;
};

}  // namespace lp_solve
