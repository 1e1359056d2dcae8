// The steps of branch and cut at the root. RootNode does the work of each step; this class decides
// how much of it to do, and asks the restart rule and the cut loop's stopping rule when to stop.
// Between steps the subproblem is at level 0.
//
// A step that returns a bool says whether the search goes on. False means that it is over, and the
// search state's outcome says why.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "mip/cuts/cut_stopping_rule.h"
#include "mip/heuristics/primal_heuristics.h"
#include "mip/policy.h"
#include "mip/root/restart_rule.h"
#include "mip/root/root_budget.h"
#include "mip/root/root_node.h"
#include "mip/tree/search_state.h"

namespace lp_solve {

struct RootParameters {
  bool searches_quickly = true;  // tries a short plain search before anything else
  bool detects_symmetry = true;
  // Once the search has done this much work, its first LP and its cut loop pause for heuristics.
  std::int64_t work_before_pauses = 300'000'000;
  bool drops_weak_cuts = true;
  Policy node_cuts = Policy::when_it_pays;
};

// What a root solver hands on to the one after a restart.
struct RestartState {
  RestartRule rule;
  RootBudget budget;
  CutStoppingRule cut_stopping_rule{};
};

// Says whether the first run on this problem starts with a quick search.
bool suits_quick_search(const Problem& problem, const Techniques& techniques,
                        const RootParameters& parameters);

class RootSolver {
 public:
  RootSolver(RootNode& node, NodeSolver& solver, SearchState& state, PrimalHeuristics& heuristics,
             RestartState& restart_state, const RootParameters& parameters);

  bool suits_quick_search() const;
  // Returns 0 if the quick search should have no tree.
  std::int64_t quick_search_work() const;

  // The steps, in their usual order. Those after solve_lp() leave the LP solved. Cuts and
  // heuristics are skipped if it has no optimum.
  bool probe();
  bool solve_lp();
  bool round_lp_point();
  bool find_first_solution();
  bool cut();
  bool run_heuristics();
  bool drop_weak_cuts();
  bool consider_restart();
  bool restart_if(bool pays);
  bool has_optimum() const { return node_.has_optimum(); }

  // Gives the node solver the problem's symmetry and a separator.
  void prepare_nodes();
  // Call this after each round of the tree, with the work that its plunges took. If there is a new
  // incumbent, it runs one-opt, fixes by reduced costs and prunes. It also reports progress.
  bool follow_round(std::int64_t tree_work);
  // Brings the LP back to the root's basis, and solves it.
  bool return_from_tree();
  // Says whether it is time to consider a restart or more cuts. They take a pass over the problem,
  // so it says yes only once in a while.
  bool is_root_check_due();
  enum class NewCuts { leave_tree_valid, outdate_tree };
  // Goes back to the cut loop if the tree has earned that. The tree is outdated if the bound has
  // risen so far that its branchings were chosen for a much weaker LP.
  NewCuts cut_again_if_due();

  // For a search that has ended in a restart.
  Problem problem_to_restart_with();

 private:
  bool goes_on() const { return !state_.is_over(); }
  bool run_cut_rounds();
  bool run_cut_round();
  bool cut_beside_heuristics();
  std::vector<HeuristicCall> calls_due_in_cut_loop(int max_calls);
  bool follow_heuristics();
  bool improve_while_it_succeeds();
  void run_heuristics_beside_lp();
  bool is_rounding_cheap(std::int64_t round_work) const;
  HeuristicCall call_at_root(Heuristic heuristic);
  bool run_at_lp_optimum(Heuristic heuristic);
  bool run_at_lp_optimum(const HeuristicCall& call, bool is_charged);
  void apply_new_incumbent();
  int detect_symmetry();

  RootNode& node_;
  NodeSolver& solver_;
  SearchState& state_;
  PrimalHeuristics& heuristics_;
  RestartRule& restart_rule_;
  RootBudget& budget_;
  CutStoppingRule& cut_stopping_rule_;
  const RootParameters& parameters_;
  const Techniques& techniques_;

  double bound_before_cuts_ = -infinity;
  bool last_return_helped_ = true;
  std::optional<int> symmetry_generators_;  // empty until they have been looked for
  int applied_improvements_ = 0;
  std::int64_t next_root_check_ = 0;
};

}  // namespace lp_solve
