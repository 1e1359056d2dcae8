// Branch and cut on one presolved problem. Effort follows difficulty: a short plain search comes
// first, and only a problem that survives it pays for probing, cuts and the dearer heuristics.
#pragma once

#include <cstdint>
#include <optional>

#include "mip/ending.h"
#include "mip/heuristics/heuristic_selector.h"
#include "mip/root/cut_progress.h"
#include "mip/root/root_budget.h"
#include "mip/root/root_node.h"
#include "mip/tree/tree.h"

namespace lp_solve {

// What a search hands on to the one after a restart.
struct RestartState {
  RestartState(const Incumbent& incumbent, const Options& options, const Effort& effort)
      : pacing(effort), heuristics(incumbent, options, effort) {}

  double bound = -infinity;
  Statistics statistics;
  RootBudget pacing;
  CutProgress cut_progress;
  HeuristicSelector heuristics;
};

class BranchAndCut {
 public:
  BranchAndCut(NodeSolver& solver, Incumbent& incumbent, RestartState& experience,
               const SolutionChecker& checker, const DebugSolution& debug_solution,
               const Options& options, const Effort& effort, Observer& observer,
               const StopCondition& stop);

  SearchOutcome run();
  // After a run that asks for one. Returns the problem to presolve and search next.
  Problem prepare_restart();
  // Including those of the searches before.
  Statistics statistics() const;

 private:
  // A step says how the search ends, or nothing if it goes on.
  using Step = std::optional<SearchOutcome>;

  Step search_quickly();
  SearchOutcome search_tree();
  Step reconsider_root();
  std::vector<HeuristicCall> due_attempts();
  void prepare_tree();
  void detect_symmetry();
  void start_tree();
  void run_round(std::int64_t work_limit, const std::vector<HeuristicCall>& calls = {});
  void absorb_solutions();

  // In branch_and_cut_root.cc.
  Step probe();
  Step solve_root();
  Step look_for_a_first_solution();
  Step round_at_root();
  Step cut();
  Step look_for_solutions();
  Step drop_weak_cuts();
  Step run_at_root(Heuristic heuristic);
  void run_heuristic(Heuristic heuristic, std::int64_t work_limit);

  double bound() const;
  bool is_gap_wide() const;
  std::int64_t foreseen_tree_work() const { return is_gap_wide() ? work() : 0; }
  std::int64_t work() const { return statistics().work; }
  Step ending_if_over() const;
  bool may_restart() const;
  Step restart_if(bool pays) const;
  void report_progress();

  NodeSolver& solver_;
  Subproblem& subproblem_;
  const Formulation& formulation_;
  Incumbent& incumbent_;
  RestartState& experience_;
  RootBudget& pacing_;
  const Options& options_;
  const Techniques& techniques_;
  const Effort& effort_;
  Observer& observer_;
  StopCondition stop_;
  RootNode root_;
  HeuristicSelector& heuristics_;
  HeuristicRunner finder_;
  TaskScheduler crew_;
  std::optional<Tree> tree_;
  StoredBasis root_basis_;
  bool has_root_optimum_ = false;
  double bound_before_cuts_ = -infinity;
  bool have_cuts_helped_ = true;  // at the last return to the root
  int symmetry_count_ = -1;       // of the generators, once they have been looked for
  int absorbed_improvements_ = 0;
  std::int64_t next_reconsideration_ = 0;
  std::int64_t next_report_ = 0;
};

}  // namespace lp_solve
