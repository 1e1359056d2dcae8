// How much work the steps at the root may take, so that effort follows difficulty. The root first
// gets little. The work of the tree then earns it more work for cuts, so that a large tree sends
// the search back to the root. The counts run on through restarts.
#pragma once

#include <cstdint>
#include <utility>

#include "mip/cuts/cut_stopping_rule.h"
#include "mip/policy.h"
#include "mip/search_result.h"

namespace lp_solve {

struct RootBudgetParameters {
  int probing_divisor = 1;         // probing gets this many times less than its usual work
  bool tree_earns_probing = true;  // after a restart, probing also gets a share of the trees' work
  std::int64_t max_cut_work = unlimited;
  bool extends_cut_work = true;  // cuts that are closing the gap may pass their limit
  // Says whether the search goes back from the tree to cut again. `always` goes back exactly once.
  Policy return_to_root = Policy::when_it_pays;
};

class RootBudget {
 public:
  explicit RootBudget(const RootBudgetParameters& parameters) : parameters_(parameters) {}

  void count_first_lp(std::int64_t work);
  void count_cuts(std::int64_t work) { cut_work_ += work; }
  // Gives the cut work back, after a restart that drops the cuts.
  void refund_cuts() {
    cut_work_ = 0;
    needs_patience_ = returns_ > 0;
  }
  void count_tree(std::int64_t work) { tree_work_ += work; }

  // Returns 0 if the LP is too expensive for a quick search to get anywhere.
  std::int64_t quick_search_work() const;
  std::int64_t probing_work(int problem_size) const;
  CutWorkLimit cut_work_limit(std::int64_t search_work) const;

  // Says whether to go back from the tree to the cut loop, and if so grants the work for it. That
  // takes a tree that has cost much and is far from done. `progress` is the share that is done.
  bool grant_return_to_root(double progress, bool last_return_helped);
  // Says, once, whether the next cut loop should be a patient one. The first return gets one, and
  // so does a later restart that has to find its cuts again.
  bool take_patience() { return std::exchange(needs_patience_, false); }

 private:
  std::int64_t cut_allowance() const;
  bool is_return_due(double progress, bool last_return_helped) const;

  RootBudgetParameters parameters_;
  std::int64_t first_lp_work_ = 0;
  std::int64_t cut_work_ = 0;
  std::int64_t earned_cut_work_ = 0;
  std::int64_t tree_work_ = 0;
  std::int64_t tree_work_at_last_return_ = 0;
  int returns_ = 0;
  bool needs_patience_ = false;
};

}  // namespace lp_solve
