#include "mip/root/root_budget.h"

#include <algorithm>

namespace lp_solve {
namespace {

// A few milliseconds, in which most small models are solved.
constexpr std::int64_t quick_tree_work = 4'000'000;

constexpr std::int64_t min_probing_work = 3'000'000;
constexpr std::int64_t probing_work_per_entry = 100;

constexpr std::int64_t min_cut_work = 20'000'000;
constexpr std::int64_t cut_work_per_lp_work = 5;
constexpr double cut_work_per_tree_work = 0.7;
// Cuts that lately closed all of the gap may spend this much more, and others in proportion.
constexpr double full_cut_overdraft = 4e8;
constexpr double full_overdraft_per_lp_work = 60;
constexpr double largest_overdraft_share = 0.15;
constexpr std::int64_t nested_discount = 10;  // a nested search gets this many times less

constexpr std::int64_t min_work_to_share_trials = 100'000'000;
constexpr std::int64_t min_work_to_share_trials_at_wide_gap = 30'000'000;

// A restart costs a presolve and a cold LP, and all progress in the tree.
constexpr int max_restarts = 12;
constexpr double restart_share = 0.15;
constexpr double progress_weight = 0.6;
constexpr double probing_restart_share = 0.03;  // lower, since no LP is lost yet
constexpr double max_progress_to_cut_again = 0.08;
constexpr std::int64_t min_tree_work_to_cut_again = 150'000'000;
// By how much the tree's work must grow between turns, after one that helped and one that did not.
constexpr std::int64_t growth_to_cut_again = 2;
constexpr std::int64_t growth_to_cut_in_vain = 6;
constexpr int stalled_rounds_to_bear = 12;

std::int64_t scaled(std::int64_t work, double factor) {
  return static_cast<std::int64_t>(factor * static_cast<double>(work));
}

}  // namespace

void RootBudget::count_first_lp(std::int64_t work) {
  first_lp_work_ = std::max(first_lp_work_, work);
}

std::int64_t RootBudget::quick_search_work() const {
  return first_lp_work_ > quick_tree_work ? 0 : quick_tree_work;
}

std::int64_t RootBudget::probing_work(int problem_size) const {
  const std::int64_t work = min_probing_work + probing_work_per_entry * problem_size;
  return effort_.is_nested ? work / nested_discount : work + tree_work_ / 20;
}

std::int64_t RootBudget::cut_allowance() const {
  const std::int64_t allowance =
      min_cut_work + cut_work_per_lp_work * first_lp_work_ + earned_cut_work_;
  return effort_.is_nested ? std::min(allowance, effort_.work_limit / nested_discount) : allowance;
}

bool RootBudget::may_cut_at_root(double recent_gain_share) const {
  if (effort_.is_nested) return cut_work_ < cut_allowance();
  const double overdraft =
      std::min(recent_gain_share, largest_overdraft_share) *
      (full_cut_overdraft + full_overdraft_per_lp_work * static_cast<double>(first_lp_work_));
  return cut_work_ < cut_allowance() + static_cast<std::int64_t>(overdraft);
}

bool RootBudget::pays_to_share_trials(std::int64_t total_work, bool is_gap_wide) const {
  const std::int64_t least =
      is_gap_wide ? min_work_to_share_trials_at_wide_gap : min_work_to_share_trials;
  return effort_.is_eager || (!effort_.is_nested && total_work > least);
}

bool RootBudget::may_restart() const { return restarts_ < (effort_.is_nested ? 2 : max_restarts); }

bool RootBudget::pays_to_restart(double removable, double progress) const {
  return removable > (effort_.is_eager ? 0 : restart_share + progress_weight * progress);
}

bool RootBudget::pays_to_restart_after_probing(double removable) const {
  return removable > (effort_.is_eager ? 0 : probing_restart_share);
}

bool RootBudget::take_turn_to_cut_again(double progress, bool last_turn_helped) {
  const std::int64_t growth = last_turn_helped ? growth_to_cut_again : growth_to_cut_in_vain;
  const bool is_due =
      !effort_.is_nested && progress < max_progress_to_cut_again &&
      tree_work_ > std::max(min_tree_work_to_cut_again, growth * tree_work_at_turn_);
  if (effort_.is_eager ? turns_to_cut_ > 0 : !is_due) return false;
  ++turns_to_cut_;
  cut_work_ = std::min(cut_work_, cut_allowance());  // past overdrafts are forgiven
  earned_cut_work_ += scaled(tree_work_ - tree_work_at_turn_, cut_work_per_tree_work);
  tree_work_at_turn_ = tree_work_;
  return true;
}

int RootBudget::patience_in_rounds() const {
  return turns_to_cut_ > 0 ? stalled_rounds_to_bear : 0;
}

}  // namespace lp_solve
