#include "mip/pacing.h"

#include <algorithm>

namespace lp_solve {
namespace {

// A few milliseconds, in which most small models are solved.
constexpr std::int64_t quick_tree_work = 4'000'000;

constexpr std::int64_t least_probing_work = 3'000'000;
constexpr std::int64_t probing_work_per_entry = 100;

constexpr std::int64_t least_cut_work = 20'000'000;
constexpr std::int64_t cut_work_per_lp_work = 5;
constexpr double cut_work_per_tree_work = 1;
constexpr std::int64_t cut_overdraft = 5;
constexpr std::int64_t nested_discount = 10;  // a nested search gets this many times less

// Cuts at nodes get the same share of the tree's work as they close of a node's gap, up to this.
constexpr double largest_node_cut_share = 0.2;

// A restart costs a presolve and a cold LP, and all progress in the tree.
constexpr int most_restarts = 12;
constexpr double restart_share = 0.15;
constexpr double progress_weight = 0.6;
constexpr double probing_restart_share = 0.03;  // lower, since no LP is lost yet
constexpr double most_progress_to_cut_again = 0.25;
constexpr std::int64_t growth_to_cut_again = 2;
constexpr std::int64_t least_tree_work_to_cut_again = 150'000'000;
constexpr int stalled_rounds_to_bear = 12;

std::int64_t scaled(std::int64_t work, double factor) {
  return static_cast<std::int64_t>(factor * static_cast<double>(work));
}

}  // namespace

void Pacing::count_first_lp(std::int64_t work) { first_lp_work_ = std::max(first_lp_work_, work); }

void Pacing::count_node_cuts(std::int64_t work, double gain_share) {
  node_cut_work_ += work;
  node_cut_gain_ += (gain_share - node_cut_gain_) / 10;
}

std::int64_t Pacing::quick_search_work() const {
  return first_lp_work_ > quick_tree_work ? 0 : quick_tree_work;
}

std::int64_t Pacing::probing_work(int problem_size) const {
  const std::int64_t work = least_probing_work + probing_work_per_entry * problem_size;
  return effort_.is_nested ? work / nested_discount : work + tree_work_ / 20;
}

std::int64_t Pacing::cut_allowance() const {
  const std::int64_t allowance = least_cut_work + cut_work_per_lp_work * first_lp_work_ +
                                 scaled(tree_work_, cut_work_per_tree_work);
  return effort_.is_nested ? std::min(allowance, effort_.work_limit / nested_discount) : allowance;
}

bool Pacing::may_cut_at_root(bool is_closing_fast) const {
  return cut_work_ < cut_allowance() * (is_closing_fast ? cut_overdraft : 1);
}

bool Pacing::may_cut_at_node() const {
  const double share = std::min(node_cut_gain_, largest_node_cut_share);
  return effort_.is_eager || (!effort_.is_nested && node_cut_work_ < scaled(tree_work_, share));
}

bool Pacing::may_restart() const { return restarts_ < (effort_.is_nested ? 2 : most_restarts); }

bool Pacing::pays_to_restart(double removable, double progress) const {
  return may_restart() &&
         removable > (effort_.is_eager ? 0 : restart_share + progress_weight * progress);
}

bool Pacing::pays_to_restart_after_probing(double removable) const {
  return may_restart() && removable > (effort_.is_eager ? 0 : probing_restart_share);
}

bool Pacing::take_turn_to_cut_again(double progress, bool were_cut_short) {
  if (effort_.is_eager) return turns_after_stall_++ == 0;
  if (effort_.is_nested || progress > most_progress_to_cut_again ||
      cut_allowance() < growth_to_cut_again * cut_work_ ||
      tree_work_ < least_tree_work_to_cut_again) {
    return false;
  }
  if (were_cut_short) return true;
  return turns_after_stall_++ == 0;
}

int Pacing::patience_in_rounds() const {
  return turns_after_stall_ > 0 ? stalled_rounds_to_bear : 0;
}

}  // namespace lp_solve
