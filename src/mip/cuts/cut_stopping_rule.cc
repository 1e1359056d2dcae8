#include "mip/cuts/cut_stopping_rule.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "mip/cuts/gap_closed.h"

namespace lp_solve {
namespace {

constexpr int recent_rounds = 3;
constexpr double max_extension_share = 0.15;  // closing more of the gap earns no more work
constexpr double fast_gap_share = 0.03;       // above it, the loop goes on despite its stalls
constexpr double tiny_gain_share = 0.015;
constexpr int min_rounds_after_return = 12;

// A round stalls if its gain is too small a share of the loop's total gain. That share rises with
// each round, because late cuts are dense and branching does better.
constexpr double min_gain_share = 0.004;
constexpr double gain_share_per_round = 0.0025;
// A round whose gain is no more than round-off counts as half a stall. The LP had other optima, and
// the bound may still leap once the last of them is cut off.
constexpr double flat_round_stalls = 0.5;
constexpr double stalls_forgiven = 1;  // by each round that does not stall
constexpr double max_stalls = 3.5;
constexpr int max_rounds = 60;  // a longer loop counts as stalled

// Keeps a gap that is zero from being divided by.
double gap_margin(double bound) { return 1e-7 * (1 + std::abs(bound)); }

}  // namespace

void CutStoppingRule::start_loop(double bound, bool has_returned_from_tree) {
  bounds_.push_back(bound);
  rounds_ = 0;
  min_rounds_ = has_returned_from_tree ? min_rounds_after_return : 0;
  stall_counter_ = {};
}

void CutStoppingRule::record_round(const CutRound& round, double bound) {
  assert(!bounds_.empty());
  bounds_.push_back(bound);
  ++rounds_;
  last_round_ = round;
  if (round.added > 0 && round.status == LpStatus::optimal) stall_counter_.record(round);
}

bool CutStoppingRule::is_out_of_work(const CutWorkLimit& limit, double cutoff) const {
  const double extension =
      std::min(recent_gap_share(cutoff), max_extension_share) * limit.full_extension;
  return limit.work_left + static_cast<std::int64_t>(extension) <= 0;
}

bool CutStoppingRule::has_converged(double cutoff) const {
  assert(rounds_ > 0);
  if (last_round_.added == 0) return true;
  if (rounds_ < min_rounds_ || recent_gap_share(cutoff) > fast_gap_share) return false;
  return last_round_.status != LpStatus::optimal || stall_counter_.is_exhausted() ||
         is_recent_gain_tiny(cutoff);
}

void CutStoppingRule::StallCounter::record(const CutRound& round) {
  total_gain += round.gain;
  if (round.gain <= objective_noise(round.objective)) {
    stalls += flat_round_stalls;
  } else if (round.gain <= (min_gain_share + gain_share_per_round * rounds) * total_gain) {
    stalls += 1;
  } else {
    stalls = std::max(0.0, stalls - stalls_forgiven);
  }
  ++rounds;
}

bool CutStoppingRule::StallCounter::is_exhausted() const {
  return stalls >= max_stalls || rounds >= max_rounds;
}

bool CutStoppingRule::has_recent_gain() const { return std::ssize(bounds_) > recent_rounds; }

double CutStoppingRule::recent_gain() const {
  return latest_bound() - bounds_[bounds_.size() - 1 - recent_rounds];
}

// Returns the recent gain as a share of the capped gap. It is 1 until there have been enough
// rounds.
double CutStoppingRule::recent_gap_share(double cutoff) const {
  if (!has_recent_gain()) return 1;
  return recent_gain() / (capped_gap(latest_bound(), cutoff) + gap_margin(latest_bound()));
}

// Compares the recent gain with the uncapped gap, or with the gain of all loops so far if that is
// less. The gap alone may be far too wide to say anything.
bool CutStoppingRule::is_recent_gain_tiny(double cutoff) const {
  if (!has_recent_gain()) return false;
  const double bound = latest_bound();
  const double scale = std::min(cutoff - bound, bound - bounds_.front());
  return recent_gain() < tiny_gain_share * (scale + gap_margin(bound));
}

}  // namespace lp_solve
