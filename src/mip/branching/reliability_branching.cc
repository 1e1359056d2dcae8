#include "mip/branching/reliability_branching.h"

#include <algorithm>

#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr int max_trials = 100;    // candidates tried at one node
constexpr int shared_trials = 12;  // about as many as one node usually gets to
constexpr int lookahead = 6;       // trials in a row that may fail to beat the best
constexpr double negligible_gain = 1e-7;
constexpr int min_trial_pivots = 10;
constexpr int max_trial_pivots = 40;

// Trials may take this share of all work, after a head start. Up to the second share, they are
// still made for a column that has no history at all.
constexpr double trial_share = 0.2;
constexpr double first_trial_share = 0.45;

// Within this share, no history is trusted at a node whose gap is as wide as so many branchings.
constexpr double weighty_trial_share = 0.12;
constexpr double weighty_levels = 6;

std::int64_t trial_pivots(const WorkCounters& counters) {
  if (counters.nodes < 2) return max_trial_pivots;
  return std::clamp<std::int64_t>(2 * counters.node_pivots / counters.nodes, min_trial_pivots,
                                  max_trial_pivots);
}

}  // namespace

double score_of(const BranchingGains& gains, const Subproblem& subproblem,
                const Pseudocosts& pseudocosts) {
  const auto [col, down_gain, up_gain] = gains;
  if (col == no_col) return -infinity;
  if (down_gain == infinity || up_gain == infinity) return infinity;
  const ConflictPool& conflicts = subproblem.propagator().conflicts();
  const double activity = (conflicts.activity(plus(col)) + conflicts.activity(minus(col))) / 2;
  return pseudocosts.score(col, down_gain, up_gain, activity);
}

double ReliabilityBranching::required_samples(std::span<const Branching> candidates,
                                              const Subproblem& subproblem,
                                              const Pseudocosts& pseudocosts) const {
  const WorkCounters counters = subproblem.projected_counters();
  const double share =
      static_cast<double>(counters.strong_branching_work - reliability_.head_start) /
      static_cast<double>(counters.work + 1);
  if (share >= first_trial_share) return 0;
  if (share >= trial_share) return std::min(reliability_.samples, 1);
  const bool is_weighty =
      reliability_.samples > 1 && share < weighty_trial_share &&
      subproblem.gap() > weighty_levels * pseudocosts.gain_per_level(candidates);
  return is_weighty ? infinity : reliability_.samples;
}

BranchChoice ReliabilityBranching::choose(std::span<const Branching> candidates,
                                          Subproblem& subproblem, Pseudocosts& pseudocosts,
                                          Slice slice) {
  integral_points_.clear();
  if (candidates.size() == 1) return {candidates.front()};
  const double required = required_samples(candidates, subproblem, pseudocosts);
  unreliable_.clear();
  BranchChoice best{candidates.front()};
  double best_score = -infinity;
  for (int k = 0; k < std::ssize(candidates); ++k) {
    const Branching& candidate = candidates[k];
    const BranchingGains gains{candidate.col, pseudocosts.expected_gain(candidate, down),
                               pseudocosts.expected_gain(candidate, up)};
    const double score = score_of(gains, subproblem, pseudocosts);
    if (pseudocosts.samples(candidate.col) < required) {
      unreliable_.push_back({score, k});
    } else if (score > best_score) {
      best_score = score;
      best = {.branching = candidate, .gains = gains};
    }
  }
  subproblem.count_work(40 * std::ssize(candidates));
  shortlist(slice);
  if (unreliable_.empty()) return best;

  const std::int64_t work_before = subproblem.work();
  subproblem.checkpoint();
  const BranchChoice choice = try_unreliable(candidates, best, subproblem, pseudocosts);
  subproblem.release_checkpoint();
  subproblem.add_counters({.strong_branching_work = subproblem.work() - work_before});
  return choice;
}

// A slice cannot tell when the others have stopped gaining, so each has a fixed allowance.
void ReliabilityBranching::shortlist(Slice slice) {
  std::ranges::sort(unreliable_, [](const Ranked& left, const Ranked& right) {
    return left.score != right.score ? left.score > right.score : left.candidate < right.candidate;
  });
  int most = max_trials;
  if (slice.count > 1) {
    unreliable_ = slice.of(unreliable_);
    most = (shared_trials + slice.count - 1) / slice.count;
  }
  if (std::ssize(unreliable_) > most) unreliable_.resize(most);
}

BranchChoice ReliabilityBranching::try_unreliable(std::span<const Branching> candidates,
                                                  BranchChoice choice, Subproblem& subproblem,
                                                  Pseudocosts& pseudocosts) {
  int failures = 0;
  for (const Ranked& ranked : unreliable_) {
    const Branching& candidate = candidates[ranked.candidate];
    const Trial upward = try_child(candidate, up, candidates, subproblem, pseudocosts);
    if (upward.bound == infinity)
      return {candidate, {-infinity, infinity}, {candidate.col, 0, infinity}};
    const Trial downward = try_child(candidate, down, candidates, subproblem, pseudocosts);
    if (downward.bound == infinity)
      return {candidate, {infinity, upward.bound}, {candidate.col, infinity, upward.gain}};

    const BranchingGains gains{candidate.col, downward.gain, upward.gain};
    if (score_of(gains, subproblem, pseudocosts) >
        score_of(choice.gains, subproblem, pseudocosts)) {
      choice = {candidate, {downward.bound, upward.bound}, gains};
      failures = 0;
    } else {
      // On a degenerate LP the trials show nothing, and are given up sooner.
      failures += upward.gain + downward.gain < negligible_gain ? 3 : 1;
      if (failures >= lookahead) break;
    }
  }
  return choice;
}

ReliabilityBranching::Trial ReliabilityBranching::try_child(const Branching& branching,
                                                            Direction direction,
                                                            std::span<const Branching> candidates,
                                                            Subproblem& subproblem,
                                                            Pseudocosts& pseudocosts) {
  const Simplex& lp = subproblem.lp();
  const double parent_objective = lp.objective();
  const int level = subproblem.level();
  const int trail_size = subproblem.domain().trail_size();

  Trial trial{.bound = infinity};
  if (subproblem.try_bound(branching.bound(direction))) {
    const LpStatus status = subproblem.solve(trial_pivots(subproblem.counters()));
    if (status == LpStatus::optimal) {
      trial.bound = lp.objective();
      keep_point_if_whole(candidates, subproblem);
    } else if (!proves_prunable(status)) {
      trial.bound = -infinity;
    }
    if (status == LpStatus::optimal || status == LpStatus::cut_off ||
        status == LpStatus::pivot_limit) {
      trial.gain = std::max(lp.objective() - parent_objective, 0.0);
      pseudocosts.record_gain(branching, direction, trial.gain);
    }
    subproblem.rollback();
  }
  pseudocosts.record_child(branching, direction, subproblem.domain().trail_size() - trail_size,
                           trial.bound == infinity);
  subproblem.backtrack(level);
  return trial;
}

void ReliabilityBranching::keep_point_if_whole(std::span<const Branching> candidates,
                                               const Subproblem& subproblem) {
  const auto is_integral = [&](Col col) {
    return distance_to_integer(subproblem.lp().value(col)) <= integrality_margin;
  };
  if (std::ranges::all_of(candidates, is_integral, &Branching::col) &&
      std::ranges::all_of(subproblem.formulation().integer_cols, is_integral)) {
    subproblem.lp().copy_values(integral_points_.emplace_back());
  }
}

}  // namespace lp_solve
