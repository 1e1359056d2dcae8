#include "mip/cuts/row_cutter.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/cuts/cleanup.h"

namespace lp_solve {
namespace {

// An entry that can change the sum by no more than this is what round-off left of a cancellation.
constexpr double row_sum_noise = 1e-12;
// One this small is not worth a term: it is measured from the bound that lets it be dropped.
constexpr double negligible_weight = 1e-9;

// A sum may be this many times longer than a cut, since rounding drops the terms of one sign and
// restoring the columns cancels some more.
constexpr std::int64_t max_entries_per_cut_entry = 3;

// Says whether the entry may be dropped. A variable that lacks a bound can go far enough to make
// any coefficient count, so a small one is not enough: the variable's own terms must have
// cancelled.
bool is_noise(const LpView& lp, const RowSum& sum, Var var, double scale) {
  const VarState& state = lp[var];
  const double coefficient = std::abs(sum[var]);
  if (coefficient > row_sum_noise * scale) return false;
  if (state.upper - state.lower < infinity)
    return coefficient * state.reach <= row_sum_noise * scale;
  return coefficient == RowSum::cancelled ||
         (lp.is_column(var) &&
          coefficient <= row_sum_noise * lp.term_magnitude(sum, LpView::col_of(var)));
}

}  // namespace

RowCutter::RowCutter(const LpView& lp, const CutOptions& options, int max_size,
                     std::vector<Cut>& found)
    : lp_(lp),
      options_(options),
      max_size_(max_size),
      found_(found),
      substitution_(lp),
      flow_covers_(lp) {}

bool RowCutter::cut(const RowSum& sum, double sign) {
  if (!read_entries(sum, sign)) return false;
  cut_knapsack(options_.knapsack_covers);
  if (options_.flow_covers) {
    work_ += 25 * std::ssize(entries_);
    if (flow_covers_.choose_anchors(entries_)) cut_knapsack(true);
  }
  return keep_best();
}

bool RowCutter::round(const RowSum& sum, double sign) {
  if (!read_entries(sum, sign)) return false;
  cut_knapsack(false);
  return keep_best();
}

bool RowCutter::keep_best() {
  if (std::exchange(best_efficacy_, min_efficacy) == min_efficacy) return false;
  found_.push_back(best_);
  return true;
}

// Reads the sum into anchored entries. Returns false if it is too long to give a cut that is short
// enough.
bool RowCutter::read_entries(const RowSum& sum, double sign) {
  double largest = 0;
  for (const Var var : sum.pattern()) {
    if (lp_.is_column(var)) largest = std::max(largest, std::abs(sum[var]));
  }
  const double scale = std::min(1.0, largest);
  entries_.clear();
  error_ = 0;
  for (const Var var : sum.pattern()) {
    const double coefficient = sign * sum[var];
    const VarState& state = lp_[var];
    const double size = std::abs(coefficient) * state.reach;
    const bool is_dropped = is_noise(lp_, sum, var, scale);
    error_ += is_dropped ? size : cut_error * size;
    if (is_dropped) continue;
    Anchor anchor = nearest_anchor(state, coefficient);
    if (std::abs(coefficient) * (state.upper - state.lower) < negligible_weight * scale) {
      anchor = coefficient > 0 ? Anchor::lower : Anchor::upper;
    }
    entries_.push_back({coefficient, var, anchor});
  }
  work_ += 100 + 12 * sum.count();
  return std::ssize(entries_) <= max_entries_per_cut_entry * max_size_;
}

void RowCutter::cut_knapsack(bool with_covers) {
  if (!substitution_.to_knapsack(entries_, error_, knapsack_)) return;
  if (with_covers) {
    cover_cut_ = knapsack_;
    if (covers_.cut(cover_cut_)) offer(cover_cut_);
  }
  if (options_.mir && mir_.round(knapsack_)) offer(knapsack_);
}

void RowCutter::offer(const MixedKnapsack& knapsack_cut) {
  if (!substitution_.to_columns(knapsack_cut, candidate_)) return;
  // Skip a cut with less than half the best efficacy, because cleaning up seldom doubles it.
  if (2 * candidate_.efficacy(lp_.values()) < best_efficacy_) return;
  work_ += 100 + 25 * candidate_.size();
  if (!clean_up(lp_.model(), candidate_) || candidate_.size() > max_size_) return;
  const double efficacy = candidate_.efficacy(lp_.values());
  if (efficacy <= best_efficacy_) return;
  best_efficacy_ = efficacy;
  std::swap(best_, candidate_);
}

}  // namespace lp_solve
