// Branch and cut on one presolved problem. Effort follows difficulty: a short plain search comes
// first, and only a problem that survives it pays for probing, cuts and the dearer heuristics.
#pragma once

#include <cstdint>
#include <optional>

#include "mip/ending.h"
#include "mip/heuristics/heuristics.h"
#include "mip/root/root.h"
#include "mip/tree/tree.h"

namespace lp_solve {

// What the searches before a restart have done.
struct PastSearches {
  int restarts = 0;
  double bound = -infinity;
  Statistics statistics;
};

class BranchAndCut {
 public:
  BranchAndCut(NodeSolver& solver, Incumbent& incumbent, const Judge& judge,
               const Watchdog& watchdog, const Options& options, const Effort& effort,
               const PastSearches& history, Observer& observer, const StopCondition& stop);

  Ending run();
  // After a run that asks for a restart.
  Problem tightened_problem();
  // Including the history's.
  Statistics statistics() const;

 private:
  std::optional<Ending> search_quickly();
  std::optional<Ending> probe();
  std::optional<Ending> solve_root();
  std::optional<Ending> cut();
  std::optional<Ending> look_for_solutions();
  std::optional<Ending> run_at_root(Heuristics::Kind kind, std::int64_t work_limit);
  void detect_symmetry();
  Ending search_tree();

  void start_tree();
  void drop_tree();
  void run_round(std::int64_t work_limit);
  void work_at_a_node();
  void cut_at_node();
  void absorb_solutions();

  double bound() const;
  std::int64_t work() const { return statistics().work; }
  bool must_stop() const;
  std::optional<Ending> ending_if_over() const;
  bool is_worth_restarting(double share) const;
  void report_progress();

  NodeSolver& solver_;
  Subproblem& subproblem_;
  const Formulation& formulation_;
  Incumbent& incumbent_;
  const Options& options_;
  const Techniques& techniques_;
  const Effort& effort_;
  PastSearches history_;
  Observer& observer_;
  StopCondition stop_;
  Root root_;
  Heuristics heuristics_;
  std::optional<Tree> tree_;
  StoredBasis basis_;  // of the root, or of the node being worked at
  bool has_root_optimum_ = false;
  std::optional<bool> is_symmetric_;
  int absorbed_improvements_ = 0;
  std::int64_t tree_cut_work_ = 0;
  double tree_cut_merit_ = 1;
  std::int64_t next_report_ = 0;
};

}  // namespace lp_solve
