#include "mip/root/cut_progress.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

constexpr int recent_rounds = 3;
constexpr double fast_gain_share = 0.03;
constexpr double stalled_gain_share = 0.015;
// Cuts that double the LP must close this share of the gap.
constexpr double gap_share_per_growth = 0.2;

// A poor solution overstates the gap, so no more than this share of the bound counts.
constexpr double largest_credible_gap = 0.3;

double credible_gap(double bound, double cutoff) {
  return std::min(cutoff - bound, largest_credible_gap * std::max(std::abs(bound), 1e-3));
}

}  // namespace

double CutProgress::recent_gain_share(double cutoff) const {
  if (std::ssize(bounds_) <= recent_rounds) return 1;
  const double bound = bounds_.back();
  const double gain = bound - bounds_[bounds_.size() - 1 - recent_rounds];
  return gain / (credible_gap(bound, cutoff) + 1e-7 * (1 + std::abs(bound)));
}

bool CutProgress::is_closing_fast(double cutoff) const {
  return recent_gain_share(cutoff) > fast_gain_share;
}

// Beside the gain so far, if that is less than the gap, which may be far too wide.
bool CutProgress::has_stalled(double cutoff) const {
  if (std::ssize(bounds_) <= recent_rounds) return false;
  const double bound = bounds_.back();
  const double gain = bound - bounds_[bounds_.size() - 1 - recent_rounds];
  const double yardstick = std::min(cutoff - bound, bound - bounds_.front());
  return gain < stalled_gain_share * (yardstick + 1e-7 * (1 + std::abs(bound)));
}

double CutProgress::share_closed(double before, double after, double cutoff) {
  return (after - before) / credible_gap(before, cutoff);
}

bool CutProgress::are_worth_keeping(double before, double cutoff, double growth) const {
  return bounds_.back() - before >
         gap_share_per_growth * std::min(growth, 2.0) * credible_gap(before, cutoff);
}

}  // namespace lp_solve
