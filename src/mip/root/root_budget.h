// How the work of a search is shared out, so that effort follows difficulty. The root first gets
// little. Whatever the tree then spends is matched by an allowance for cuts, so that a large
// tree sends the search back to the root. The accounts run on through restarts, which earn the root
// nothing but a refund for cuts that they drop.
#pragma once

#include <cstdint>

#include "mip/effort.h"

namespace lp_solve {

class RootBudget {
 public:
  explicit RootBudget(const Effort& effort) : effort_(effort) {}

  void count_restart() { ++restarts_; }
  void count_first_lp(std::int64_t work);
  void count_cuts(std::int64_t work) { cut_work_ += work; }
  void refund_cuts() { cut_work_ /= 4; }
  void count_tree(std::int64_t work) { tree_work_ += work; }

  int restarts() const { return restarts_; }

  // Zero if the nodes are too dear for a quick search to get anywhere.
  std::int64_t quick_search_work() const;
  std::int64_t probing_work(int problem_size) const;
  // Cuts may overdraw, by as much as they have lately closed of the gap.
  bool may_cut_at_root(double recent_gain_share) const;

  // Whether the problem is dear enough for the strong branching of its first nodes to be shared
  // out.
  bool pays_to_share_trials(std::int64_t total_work, bool is_gap_wide) const;

  bool may_restart() const;
  // `removable` is the share of the integer columns that presolve would remove, and `progress` the
  // share of the tree that would be thrown away.
  bool pays_to_restart(double removable, double progress) const;
  bool pays_to_restart_after_probing(double removable) const;
  // Whether to go back to the root's cuts from the tree. Those that stalled get a turn too, as a
  // degenerate LP may need many rounds before its bound moves.
  bool take_turn_to_cut_again(double progress, bool last_turn_helped);
  // How many rounds to run even if they stall.
  int patience_in_rounds() const;

 private:
  std::int64_t cut_allowance() const;

  const Effort& effort_;
  int restarts_ = 0;
  int turns_to_cut_ = 0;
  std::int64_t tree_work_at_turn_ = 0;
  std::int64_t earned_cut_work_ = 0;
  std::int64_t first_lp_work_ = 0;
  std::int64_t cut_work_ = 0;
  std::int64_t tree_work_ = 0;
};

}  // namespace lp_solve
