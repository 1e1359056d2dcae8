#include "mip/cuts/cut_loop.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/simplex/work_allowance.h"

namespace lp_solve {
namespace {

// A round's effort multiplies what it may spend and add. More closes more of the gap, with cuts of
// a lower rank, but slows this round and the later solves. So it rises from 1 only once the search
// has taken many times a separator's work.
constexpr double search_work_per_separator_work = 40;
constexpr double max_effort = 6;

struct RoundLimits {
  SeparationLimits separation;
  SelectionLimits selection;
};

RoundLimits limits_of_round(const Problem& problem, std::int64_t search_work) {
  const int entries = problem.matrix.nonzero_count();
  const double plain_work = 300'000 + 250.0 * entries;
  const double plain_added_entries = 1500 + entries / 5.0;
  const double effort =
      std::clamp(static_cast<double>(search_work) / search_work_per_separator_work / plain_work,
                 1.0, max_effort);
  return {.separation = {.work = static_cast<std::int64_t>(effort * plain_work),
                         .cut_size = 400 + problem.col_count() / 7,
                         .path_rows = 5 + static_cast<int>(effort)},
          .selection = {.cuts = 1000,
                        .nonzeros = static_cast<std::int64_t>(effort * plain_added_entries)}};
}

// A cut leaves the LP after this many rounds in which it did not bind.
constexpr int max_idle_rounds = 2;

// After a series, the cuts are thinned. The longest ones, which hold a share of all the cuts'
// entries, are removed again and again while the bound loses little of what the series gained.
// Every node would pay for every entry that stays.
constexpr double thinned_entry_share = 0.4;
constexpr double expendable_gain_share = 0.1;
constexpr double expendable_gap_share = 0.04;
constexpr int max_thinning_steps = 8;
// A step's LP is solved by the primal simplex, which may stall. It gets a constant of work, plus a
// part of what the series' LPs took.
constexpr std::int64_t min_thinning_work = 10'000'000;
constexpr std::int64_t series_per_thinning_step = 2;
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
  gain_ = late_gain_ = 0;
  lp_work_of_series_ = 0;
}

CutRound CutLoop::round(const CutSources& sources, const LpLimits& limits,
                        std::int64_t search_work) {
  const auto [separation, selection] = limits_of_round(problem_, search_work);
  lp_.copy_values(values_);
  work_ += values_.size();
  for (Cut& cut : separators_.separate(sources, lp_, rows_, values_, separation)) {
    if (stop_.reached()) return {LpStatus::stopped};
    pool_.add(std::move(cut));
  }
  std::vector<Cut> chosen = pool_.select(values_, selection);
  if (chosen.empty()) return {};

  const double before = lp_.objective();
  const int added = static_cast<int>(chosen.size());
  const RowVector<bool> idle = rows_.age(lp_, max_idle_rounds);
  return_to_pool(idle);
  rows_.exchange(lp_, idle, std::move(chosen));
  const std::int64_t lp_work_before = lp_.work();
  const LpStatus status = lp_.solve(limits);
  lp_work_of_series_ += lp_.work() - lp_work_before;
  reward_separators(added);
  if (status != LpStatus::optimal) return {status, added};
  const double gain = lp_.objective() - before;
  gain_ += gain;
  late_gain_ = late_gain_ / 2 + gain;
  return {status, added, lp_.objective(), gain};
}

void CutLoop::reward_separators(int added) {
  std::vector<Separator> binding;
  for (const int k : IndexRange<int>(rows_.count() - added, rows_.count())) {
    if (lp_.status(rows_.row_of(k)) != BasisStatus::basic) binding.push_back(rows_[k].origin);
  }
  separators_.reward(binding);
}

void CutLoop::remove_weak_cuts(double gap) {
  remove_idle_cuts();
  // Give up no more of the bound than the last rounds gained. A series that has all but stopped
  // gaining may have closed the gap, and then it has nothing to spare.
  const double expendable =
      std::min({expendable_gain_share * gain_, late_gain_, expendable_gap_share * gap});
  const double least_objective = lp_.objective() - expendable - objective_noise(lp_.objective());
  const std::int64_t work_limit = min_thinning_work + lp_work_of_series_ / series_per_thinning_step;
  for (int step = 0; step < max_thinning_steps; ++step) {
    if (!try_without_longest_cuts(least_objective, work_limit)) break;
    remove_idle_cuts();
  }
  gain_ = 0;  // the share is spent
}

bool CutLoop::try_without_longest_cuts(double least_objective, std::int64_t work_limit) {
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

  Simplex thinned = lp_;
  thinned.remove_rows(removed);
  if (const WorkAllowance allowance(thinned, work_limit);
      thinned.solve() != LpStatus::optimal || thinned.objective() < least_objective) {
    work_ += thinned.work() - lp_.work();
    return false;
  }
  lp_ = std::move(thinned);
  return_to_pool(removed);
  rows_.forget(removed);
  return true;
}

// Removes the cuts that do not bind. Their rows are basic, so the basis stays optimal.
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
