#include "mip/cuts/cut_stopping_rule.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "mip/cuts/gap_closed.h"

namespace lp_solve {
namespace {

constexpr int recent_rounds = 3;
constexpr double fast_gap_share = 0.03;  // above it, the loop goes on despite its stalls
constexpr double tiny_gain_share = 0.015;
constexpr int patient_rounds = 12;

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

void CutStoppingRule::start_loop(double bound, bool is_patient) {
  if (!first_bound_) first_bound_ = bound;
  marks_ = {{bound, 0}};
  min_rounds_ = is_patient ? patient_rounds : recent_rounds;
  stall_counter_ = {};
}

void CutStoppingRule::record_round(const CutRound& round, std::int64_t work, double bound) {
  assert(!marks_.empty());
  marks_.push_back({bound, marks_.back().work + work});
  last_round_ = round;
  if (round.added > 0 && round.status == LpStatus::optimal) stall_counter_.record(round);
}

bool CutStoppingRule::is_out_of_work(const CutWorkLimit& limit, double cutoff) const {
  if (limit.work_left > 0) return false;
  if (limit.horizon == 0) return true;
  if (rounds() == 0) return false;  // the pace is not known yet
  const auto recent_work = static_cast<double>(marks_.back().work - recent_start().work);
  return recent_gain() * static_cast<double>(limit.horizon) <= recent_work * likely_gap(cutoff);
}

bool CutStoppingRule::has_converged(double cutoff) const {
  assert(rounds() > 0);
  if (last_round_.added == 0) return true;
  const double bound = latest_bound();
  const double gap = capped_gap(bound, cutoff) + gap_margin(bound);
  if (rounds() < min_rounds_ || recent_gain() > fast_gap_share * gap) return false;
  return last_round_.status != LpStatus::optimal || stall_counter_.is_exhausted() ||
         recent_gain() < tiny_gain_share * likely_gap(cutoff);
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

const CutStoppingRule::Mark& CutStoppingRule::recent_start() const {
  return marks_[std::max(rounds() - recent_rounds, 0)];
}

double CutStoppingRule::likely_gap(double cutoff) const {
  const double bound = latest_bound();
  const double total_gain = std::max(bound - first_bound_.value_or(bound), 0.0);
  return std::min(cutoff - bound, total_gain) + gap_margin(bound);
}

}  // namespace lp_solve
