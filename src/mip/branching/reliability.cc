#include "mip/branching/reliability.h"

#include <algorithm>
#include <cmath>

#include "mip/whole_numbers.h"

namespace lp_solve {
namespace {

constexpr int most_trials = 100;  // candidates tried at one node
constexpr int lookahead = 6;      // trials in a row that may fail to beat the best
constexpr double negligible_gain = 1e-7;
constexpr int fewest_trial_pivots = 10;
constexpr int most_trial_pivots = 40;

// Trials may take this share of all work, after a head start. Up to the second share, they are
// still made for a column that has no history at all.
constexpr double trial_share = 0.2;
constexpr double first_trial_share = 0.45;

double score_of(Col col, double down_gain, double up_gain, const Subproblem& subproblem,
                const Pseudocosts& pseudocosts) {
  const ConflictPool& conflicts = subproblem.propagator().conflicts();
  const double activity = (conflicts.activity(plus(col)) + conflicts.activity(minus(col))) / 2;
  return pseudocosts.score(col, down_gain, up_gain, activity);
}

}  // namespace

void ReliabilityBranching::count_node(std::int64_t pivots) {
  ++nodes_;
  node_pivots_ += pivots;
}

double ReliabilityBranching::required_samples(const Subproblem& subproblem) const {
  const double share = static_cast<double>(trial_work_ - reliability_.head_start) /
                       static_cast<double>(subproblem.work() + 1);
  if (share < trial_share) return reliability_.samples;
  return share < first_trial_share ? std::min(reliability_.samples, 1) : 0;
}

BranchChoice ReliabilityBranching::choose(std::span<const Branching> candidates,
                                          Subproblem& subproblem, Pseudocosts& pseudocosts) {
  whole_points_.clear();
  if (candidates.size() == 1) return {candidates.front()};
  const double required = required_samples(subproblem);
  unreliable_.clear();
  Ranked best{-infinity, 0};
  for (int k = 0; k < std::ssize(candidates); ++k) {
    const Branching& candidate = candidates[k];
    const double score =
        score_of(candidate.col, pseudocosts.expected_gain(candidate, down),
                 pseudocosts.expected_gain(candidate, up), subproblem, pseudocosts);
    if (pseudocosts.samples(candidate.col) < required) {
      unreliable_.push_back({score, k});
    } else if (score > best.score) {
      best = {score, k};
    }
  }
  subproblem.count_work(40 * std::ssize(candidates));
  if (unreliable_.empty()) return {candidates[best.candidate]};

  const std::int64_t work_before = subproblem.work();
  subproblem.checkpoint();
  const BranchChoice choice = try_unreliable(candidates, best, subproblem, pseudocosts);
  subproblem.release_checkpoint();
  trial_work_ += subproblem.work() - work_before;
  return choice;
}

BranchChoice ReliabilityBranching::try_unreliable(std::span<const Branching> candidates,
                                                  Ranked best_reliable, Subproblem& subproblem,
                                                  Pseudocosts& pseudocosts) {
  std::ranges::sort(unreliable_, [](const Ranked& left, const Ranked& right) {
    return left.score != right.score ? left.score > right.score : left.candidate < right.candidate;
  });
  if (std::ssize(unreliable_) > most_trials) unreliable_.resize(most_trials);

  BranchChoice choice{candidates[best_reliable.candidate]};
  double best_score = best_reliable.score;
  int failures = 0;
  for (const Ranked& ranked : unreliable_) {
    const Branching& candidate = candidates[ranked.candidate];
    const Trial upward = try_child(candidate, up, candidates, subproblem, pseudocosts);
    if (upward.bound == infinity) return {candidate, {-infinity, infinity}};
    const Trial downward = try_child(candidate, down, candidates, subproblem, pseudocosts);
    if (downward.bound == infinity) return {candidate, {infinity, upward.bound}};

    const double score =
        score_of(candidate.col, downward.gain, upward.gain, subproblem, pseudocosts);
    if (score > best_score) {
      best_score = score;
      choice = {candidate, {downward.bound, upward.bound}};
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
  const std::int64_t pivot_limit = std::clamp<std::int64_t>(2 * node_pivots_ / (nodes_ + 1),
                                                            fewest_trial_pivots, most_trial_pivots);

  Trial trial{.bound = infinity};
  if (subproblem.try_bound(branching.bound(direction))) {
    const LpStatus status = subproblem.solve(pivot_limit);
    if (status == LpStatus::optimal) {
      trial.bound = lp.objective();
      keep_point_if_whole(candidates, subproblem);
    } else if (status != LpStatus::infeasible && status != LpStatus::cut_off) {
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
  const auto is_whole = [&](Col col) {
    return distance_to_whole(subproblem.lp().value(col)) <= crossing_tolerance;
  };
  if (std::ranges::all_of(candidates, is_whole, &Branching::col) &&
      std::ranges::all_of(subproblem.formulation().integer_cols, is_whole)) {
    subproblem.lp().copy_values(whole_points_.emplace_back());
  }
}

}  // namespace lp_solve
