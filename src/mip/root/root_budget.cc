#include "mip/root/root_budget.h"

#include <algorithm>

namespace lp_solve {
namespace {

// This is a few milliseconds, in which most small models are solved.
constexpr std::int64_t quick_tree_work = 4'000'000;

constexpr std::int64_t min_probing_work = 3'000'000;
constexpr std::int64_t probing_work_per_entry = 100;
constexpr std::int64_t tree_work_per_probing_work = 20;

// The work limit for cuts is a constant, plus multiples of the first LP's and the tree's work.
constexpr std::int64_t min_cut_work = 20'000'000;
constexpr std::int64_t cut_work_per_lp_work = 5;
constexpr double cut_work_per_tree_work = 0.7;
// The rest of a search is taken to cost as much as the part so far, which is the cuts' horizon.
// Once the tree has proved large, it is this many times longer, since a tree grows exponentially
// with the gap.
constexpr int horizon_after_return = 4;

constexpr double max_progress_to_return = 0.08;
constexpr std::int64_t min_tree_work_to_return = 150'000'000;
// The tree's work must grow by this factor between two returns to the root.
constexpr std::int64_t growth_after_helpful_return = 2;
constexpr std::int64_t growth_after_useless_return = 6;

}  // namespace

void RootBudget::count_first_lp(std::int64_t work) {
  first_lp_work_ = std::max(first_lp_work_, work);
}

std::int64_t RootBudget::quick_search_work() const {
  return first_lp_work_ > quick_tree_work ? 0 : quick_tree_work;
}

std::int64_t RootBudget::probing_work(int problem_size) const {
  const std::int64_t usual = min_probing_work + probing_work_per_entry * problem_size;
  const std::int64_t earned =
      parameters_.tree_earns_probing ? tree_work_ / tree_work_per_probing_work : 0;
  return usual / parameters_.probing_divisor + earned;
}

std::int64_t RootBudget::cut_allowance() const {
  return std::min(min_cut_work + cut_work_per_lp_work * first_lp_work_ + earned_cut_work_,
                  parameters_.max_cut_work);
}

CutWorkLimit RootBudget::cut_work_limit(std::int64_t search_work) const {
  const int factor = returns_ > 0 ? horizon_after_return : 1;
  return {.work_left = cut_allowance() - cut_work_,
          .horizon = parameters_.extends_cut_work ? factor * search_work : 0};
}

bool RootBudget::is_return_due(double progress, bool last_return_helped) const {
  if (parameters_.return_to_root == Policy::never) return false;
  if (parameters_.return_to_root == Policy::always) return returns_ == 0;
  const std::int64_t growth =
      last_return_helped ? growth_after_helpful_return : growth_after_useless_return;
  return progress < max_progress_to_return &&
         tree_work_ > std::max(min_tree_work_to_return, growth * tree_work_at_last_return_);
}

bool RootBudget::grant_return_to_root(double progress, bool last_return_helped) {
  if (!is_return_due(progress, last_return_helped)) return false;
  needs_patience_ = ++returns_ == 1;
  // Forget any work beyond the old limit, so that all the new work is there to spend.
  cut_work_ = std::min(cut_work_, cut_allowance());
  const auto new_tree_work = static_cast<double>(tree_work_ - tree_work_at_last_return_);
  earned_cut_work_ += static_cast<std::int64_t>(cut_work_per_tree_work * new_tree_work);
  tree_work_at_last_return_ = tree_work_;
  return true;
}

}  // namespace lp_solve
