#include "mip/cuts/cut_loop.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/cuts/aggregation.h"
#include "mip/cuts/clique_cuts.h"
#include "mip/cuts/gomory.h"
#include "mip/cuts/implied_bounds.h"
#include "mip/cuts/zero_half.h"

namespace lp_solve {
namespace {

// The stop condition is read between separators, so this also bounds the wait after an interrupt.
constexpr std::int64_t max_separator_work = 60'000'000;

// What a round may spend and add. More closes more of the gap, and slows this round and every
// later solve.
struct RoundPlan {
  std::int64_t separator_work;
  int max_cut_size;
  int max_path_rows;
  SelectionLimits selection;
};

RoundPlan plan_round(const BoundedProblem& model, CutEffort effort) {
  const int cols = model.problem.col_count();
  const std::int64_t nonzeros = model.rows.nonzero_count();
  if (effort == CutEffort::root) {
    return {.separator_work = std::min(300'000 + 450 * nonzeros, max_separator_work),
            .max_cut_size = 400 + cols / 7,
            .max_path_rows = 6,
            .selection = {.cuts = 1000, .nonzeros = 300 + nonzeros / 5}};
  }
  return {.separator_work = std::min(20'000 + 30 * nonzeros, max_separator_work),
          .max_cut_size = 20 + cols / 20,
          .max_path_rows = 3,
          .selection = {.cuts = 50, .nonzeros = 100 + nonzeros / 10}};
}

// A cut leaves the LP after this many rounds, or nodes, in which it did not bind.
constexpr int max_idle_rounds = 2;
constexpr int max_idle_nodes = 30;

// A round stalls if it adds too small a share to the gain of its series. The share rises with each
// round, as late cuts are dense and branching does better. A few stalls end the series. A round
// that gains nothing at all counts half: the LP had other optima, and the bound may still leap once
// the last of them is cut off.
constexpr double min_gain_share = 0.004;
constexpr double gain_share_per_round = 0.0025;
constexpr double stalls_forgiven = 1;  // by each round that does not stall
constexpr double max_root_stalls = 3.5;
constexpr int max_root_rounds = 60;
constexpr int max_node_rounds = 3;
constexpr double objective_noise = 1e-8;

// Every node pays for every entry. So after a series the longest cuts, which hold a share of all
// cuts' entries, go again and again while that gives up little of what the series has gained.
constexpr double thinned_entry_share = 0.4;
constexpr double expendable_gain_share = 0.1;
constexpr int max_thinning_trials = 8;
constexpr double harmless_entry_share = 0.1;  // of the problem's nonzeros
constexpr int harmless_cut_size = 8;

}  // namespace

CutLoop::CutLoop(const Problem& problem, CutOptions options, StopCondition stop)
    : model_row_count_(problem.row_count()),
      model_nonzeros_(problem.matrix.nonzero_count()),
      options_(std::move(options)),
      stop_(stop) {}

void CutLoop::start_series() {
  rounds_ = 0;
  stalls_ = gain_ = late_gain_ = 0;
}

LpStatus CutLoop::run(Simplex& lp, const CutSources& sources, CutEffort effort,
                      std::int64_t work_limit, const LpLimits& limits) {
  start_series();
  const std::int64_t start = work() + lp.work();
  CutRound last{.worth_another = true};
  while (last.worth_another && work() + lp.work() - start < work_limit) {
    last = round(lp, sources, effort, limits);
  }
  if (last.status == LpStatus::optimal) remove_weak_cuts(lp);
  return last.status;
}

CutRound CutLoop::round(Simplex& lp, const CutSources& sources, CutEffort effort,
                        const LpLimits& limits) {
  lp.copy_values(values_);
  work_ += values_.size();
  if (effort != CutEffort::pool) separate(lp, sources, effort);
  if (stop_.reached()) return {LpStatus::stopped};
  std::vector<Cut> chosen = pool_.select(values_, plan_round(sources.model, effort).selection);
  if (chosen.empty()) return {};

  const double before = lp.objective();
  const int added = static_cast<int>(chosen.size());
  if (effort == CutEffort::root) {
    age_cuts(lp);
    remove_idle_cuts(lp, max_idle_rounds);
  }
  add_to_lp(lp, std::move(chosen));
  const LpStatus status = lp.solve(limits);
  return {status, added,
          status == LpStatus::optimal && note_progress(before, lp.objective(), effort)};
}

void CutLoop::separate(Simplex& lp, const CutSources& sources, CutEffort effort) {
  const RoundPlan plan = plan_round(sources.model, effort);
  const LpView view(sources.model, sources.variable_bounds, cuts_, values_);
  std::vector<Cut> found;
  RowCutter cutter(view, options_, plan.max_cut_size, found);
  const auto is_due = [&](bool enabled) { return enabled && !stop_.reached(); };
  const auto allowance = [&] { return cutter.work() + plan.separator_work; };

  if (is_due(options_.implied_bounds)) separate_implied_bounds(view, found);
  if (is_due(options_.cliques)) {
    work_ += separate_cliques(sources.model, sources.cliques, values_, plan.separator_work, found);
  }
  if (is_due(options_.aggregation)) {
    separate_aggregations(view, plan.max_path_rows, random_, cutter, allowance());
  }
  if (is_due(options_.gomory)) separate_gomory(view, lp, random_, cutter, allowance(), stop_);
  if (is_due(options_.zero_half)) {
    separate_zero_half(view, cutter, cutter.work() + plan.separator_work / 3);
  }
  work_ += cutter.work() + 30 * static_cast<std::int64_t>(view.var_count()) +
           3 * static_cast<std::int64_t>(view.nonzero_count());

  for (Cut& cut : found) {
    if (stop_.reached()) return;
    if (options_.on_cut) options_.on_cut(cut);
    pool_.add(std::move(cut));
  }
}

bool CutLoop::note_progress(double before, double after, CutEffort effort) {
  const double gain = after - before;
  gain_ += gain;
  late_gain_ = late_gain_ / 2 + gain;
  const bool is_flat = gain <= objective_noise * (1 + std::abs(after));
  const bool stalled = is_flat || gain <= (min_gain_share + gain_share_per_round * rounds_) * gain_;
  stalls_ = stalled ? stalls_ + (is_flat ? 0.5 : 1) : std::max(0.0, stalls_ - stalls_forgiven);
  ++rounds_;
  if (effort != CutEffort::root) return !stalled && rounds_ < max_node_rounds;
  return stalls_ < max_root_stalls && rounds_ < max_root_rounds;
}

void CutLoop::add_to_lp(Simplex& lp, std::vector<Cut> cuts) {
  RowMatrix rows;
  RowVector<double> upper;
  for (Cut& cut : cuts) {
    rows.add_line(cut.entries);
    upper.push_back(cut.upper);
    cuts_.push_back(std::move(cut));
    records_.push_back({next_id_++});
  }
  lp.add_rows(rows, RowVector<double>(upper.size(), -infinity), upper);
  ++revision_;
}

void CutLoop::age_cuts(const Simplex& lp) {
  for (int k = 0; k < cut_count(); ++k) {
    const bool binds = lp.status(row_of(k)) != BasisStatus::basic;
    records_[k].idle_count = binds ? 0 : records_[k].idle_count + 1;
  }
  work_ += 2 * cut_count();
}

void CutLoop::remove_aged_cuts(Simplex& lp) { remove_idle_cuts(lp, max_idle_nodes); }

void CutLoop::remove_weak_cuts(Simplex& lp) {
  remove_idle_cuts(lp, 0);
  // A series that has all but stopped gaining may have closed the gap, and then none is to spare.
  const double expendable = std::min(expendable_gain_share * gain_, late_gain_);
  const double least_objective =
      lp.objective() - expendable - objective_noise * (1 + std::abs(lp.objective()));
  for (int trial = 0; trial < max_thinning_trials; ++trial) {
    if (!try_without_longest_cuts(lp, least_objective)) break;
    remove_idle_cuts(lp, 0);
  }
  gain_ = 0;  // the share is spent
}

bool CutLoop::try_without_longest_cuts(Simplex& lp, double least_objective) {
  std::vector<Entry<Row>> sizes;
  double entries = 0;
  for (int k = 0; k < cut_count(); ++k) {
    sizes.push_back({row_of(k), static_cast<double>(cuts_[k].size())});
    entries += cuts_[k].size();
  }
  if (entries <= harmless_entry_share * model_nonzeros_) return false;
  std::ranges::stable_sort(sizes, std::greater{}, &Entry<Row>::value);

  RowVector<bool> removed(lp.row_count());
  double removed_entries = 0;
  for (const auto [row, size] : sizes) {
    if (removed_entries >= thinned_entry_share * entries || size <= harmless_cut_size) break;
    removed[row] = 1;
    removed_entries += size;
  }
  if (removed_entries == 0) return false;

  Simplex trial = lp;
  trial.remove_rows(removed);
  if (trial.solve() != LpStatus::optimal || trial.objective() < least_objective) {
    work_ += trial.work() - lp.work();
    return false;
  }
  lp = std::move(trial);
  return_to_pool(removed);
  return true;
}

// Only basic rows go, so the basis stays optimal.
void CutLoop::remove_idle_cuts(Simplex& lp, int min_idle_count) {
  RowVector<bool> removed(lp.row_count());
  for (int k = 0; k < cut_count(); ++k) {
    removed[row_of(k)] =
        records_[k].idle_count >= min_idle_count && lp.status(row_of(k)) == BasisStatus::basic;
  }
  if (std::ranges::count(removed, 1) == 0) return;
  lp.remove_rows(removed);
  return_to_pool(removed);
}

void CutLoop::return_to_pool(const RowVector<bool>& removed) {
  int kept = 0;
  for (int k = 0; k < cut_count(); ++k) {
    if (removed[row_of(k)]) {
      pool_.add(std::move(cuts_[k]));
    } else {
      std::swap(cuts_[kept], cuts_[k]);
      records_[kept++] = records_[k];
    }
  }
  cuts_.resize(kept);
  records_.resize(kept);
  ++revision_;
}

}  // namespace lp_solve
