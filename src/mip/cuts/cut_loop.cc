#include "mip/cuts/cut_loop.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lp_solve {
namespace {

// What a round may spend and add. More closes more of the gap, and slows this round and every
// later solve.
SeparationLimits separation_limits(const Problem& problem) {
  return {.work = 300'000 + std::int64_t{450} * problem.matrix.nonzero_count(),
          .cut_size = 400 + problem.col_count() / 7,
          .path_rows = 6};
}

SelectionLimits selection_limits(const Problem& problem) {
  return {.cuts = 1000, .nonzeros = 300 + problem.matrix.nonzero_count() / 5};
}

// A cut leaves the LP after this many rounds in which it did not bind.
constexpr int max_idle_rounds = 2;

// A round stalls if it adds too small a share to the gain of its series. The share rises with each
// round, as late cuts are dense and branching does better. A few stalls end the series. A round
// that gains nothing at all counts half: the LP had other optima, and the bound may still leap once
// the last of them is cut off.
constexpr double min_gain_share = 0.004;
constexpr double gain_share_per_round = 0.0025;
constexpr double stalls_forgiven = 1;  // by each round that does not stall
constexpr double max_root_stalls = 3.5;
constexpr int max_rounds_worth_making = 60;
constexpr double objective_noise = 1e-8;

// Every node pays for every entry. So after a series the longest cuts, which hold a share of all
// cuts' entries, go again and again while that gives up little of what the series has gained.
constexpr double thinned_entry_share = 0.4;
constexpr double expendable_gain_share = 0.1;
constexpr double expendable_gap_share = 0.04;
constexpr int max_thinning_trials = 8;
constexpr double harmless_entry_share = 0.1;  // of the problem's nonzeros
constexpr int harmless_cut_size = 8;

}  // namespace

CutLoop::CutLoop(const Problem& problem, Simplex& lp, CutRows& rows, CutOptions options,
                 const StopCondition& stop, JobRunner run_jobs)
    : problem_(problem),
      lp_(lp),
      rows_(rows),
      stop_(stop),
      separators_(std::move(options), stop, std::move(run_jobs)) {}

void CutLoop::start_series() {
  rounds_ = 0;
  stalls_ = gain_ = late_gain_ = 0;
}

CutRound CutLoop::round(const CutSources& sources, const LpLimits& limits) {
  lp_.copy_values(values_);
  work_ += values_.size();
  for (Cut& cut : separators_.separate(sources, lp_, rows_, values_, separation_limits(problem_))) {
    if (stop_.reached()) return {LpStatus::stopped};
    pool_.add(std::move(cut));
  }
  std::vector<Cut> chosen = pool_.select(values_, selection_limits(problem_));
  if (chosen.empty()) return {};

  const double before = lp_.objective();
  const int added = static_cast<int>(chosen.size());
  const RowVector<bool> idle = rows_.age(lp_, max_idle_rounds);
  return_to_pool(idle);
  rows_.exchange(lp_, idle, std::move(chosen));
  const LpStatus status = lp_.solve(limits);
  reward_separators(added);
  return {status, added, status == LpStatus::optimal && note_progress(before, lp_.objective())};
}

void CutLoop::reward_separators(int added) {
  std::vector<Separator> binding;
  for (const int k : IndexRange<int>(rows_.count() - added, rows_.count())) {
    if (lp_.status(rows_.row_of(k)) != BasisStatus::basic) binding.push_back(rows_[k].origin);
  }
  separators_.reward(binding);
}

bool CutLoop::note_progress(double before, double after) {
  const double gain = after - before;
  gain_ += gain;
  late_gain_ = late_gain_ / 2 + gain;
  const bool is_flat = gain <= objective_noise * (1 + std::abs(after));
  const bool stalled = is_flat || gain <= (min_gain_share + gain_share_per_round * rounds_) * gain_;
  stalls_ = stalled ? stalls_ + (is_flat ? 0.5 : 1) : std::max(0.0, stalls_ - stalls_forgiven);
  return ++rounds_ < max_rounds_worth_making && stalls_ < max_root_stalls;
}

void CutLoop::remove_weak_cuts(double gap) {
  remove_idle_cuts();
  // A series that has all but stopped gaining may have closed the gap, and then none is to spare.
  const double expendable =
      std::min({expendable_gain_share * gain_, late_gain_, expendable_gap_share * gap});
  const double least_objective =
      lp_.objective() - expendable - objective_noise * (1 + std::abs(lp_.objective()));
  for (int trial = 0; trial < max_thinning_trials; ++trial) {
    if (!try_without_longest_cuts(least_objective)) break;
    remove_idle_cuts();
  }
  gain_ = 0;  // the share is spent
}

bool CutLoop::try_without_longest_cuts(double least_objective) {
  std::vector<Entry<Row>> sizes;
  double entries = 0;
  for (int k = 0; k < rows_.count(); ++k) {
    sizes.push_back({rows_.row_of(k), static_cast<double>(rows_[k].size())});
    entries += rows_[k].size();
  }
  if (entries <= harmless_entry_share * problem_.matrix.nonzero_count()) return false;
  std::ranges::stable_sort(sizes, std::greater{}, &Entry<Row>::value);

  RowVector<bool> removed(lp_.row_count());
  double removed_entries = 0;
  for (const auto [row, size] : sizes) {
    if (removed_entries >= thinned_entry_share * entries || size <= harmless_cut_size) break;
    removed[row] = 1;
    removed_entries += size;
  }
  if (removed_entries == 0) return false;

  Simplex trial = lp_;
  trial.remove_rows(removed);
  if (trial.solve() != LpStatus::optimal || trial.objective() < least_objective) {
    work_ += trial.work() - lp_.work();
    return false;
  }
  lp_ = std::move(trial);
  return_to_pool(removed);
  rows_.forget(removed);
  return true;
}

// Only basic rows go, so the basis stays optimal.
void CutLoop::remove_idle_cuts() {
  const RowVector<bool> idle = rows_.age(lp_, 1);
  return_to_pool(idle);
  lp_.remove_rows(idle);
  rows_.forget(idle);
}

void CutLoop::return_to_pool(const RowVector<bool>& removed) {
  for (int k = 0; k < rows_.count(); ++k) {
    if (removed[rows_.row_of(k)]) pool_.add(rows_[k]);
  }
}

}  // namespace lp_solve
