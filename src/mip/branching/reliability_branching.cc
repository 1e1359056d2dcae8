#include "mip/branching/reliability_branching.h"

#include <algorithm>
#include <cassert>

#include "mip/branching/degeneracy.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr int max_candidates = 100;  // that get strong branching at one node
// Strong branching stops after this many candidates in a row that fail to beat the best. One that
// gains nothing at all counts as several, because on a degenerate LP the next will show nothing
// either.
constexpr int lookahead = 6;
constexpr int failures_without_gain = 3;
constexpr double negligible_gain = 1e-7;

constexpr std::int64_t scoring_work = 40;  // for each candidate
constexpr int min_child_pivots = 10;
constexpr int max_child_pivots = 40;

// These are shares of all work that strong branching has used; see required_samples().
constexpr double share_for_large_subtrees = 0.12;
constexpr double usual_share = 0.2;
constexpr double max_strong_branching_share = 0.45;
// A subtree is large if the gap between its LP and the cutoff is more than this many times the gain
// that its best candidate is predicted to bring. With no cutoff yet, every subtree is large.
constexpr double large_subtree_depth = 6;

// Returns the pivot limit of a strong-branching LP: twice the mean of the nodes so far, kept
// between the two limits above.
std::int64_t child_pivot_limit(const WorkCounters& counters) {
  if (counters.nodes < 2) return max_child_pivots;
  return std::clamp<std::int64_t>(2 * counters.node_pivots / counters.nodes, min_child_pivots,
                                  max_child_pivots);
}

}  // namespace

// Returns the score of a branching, where higher is better. Each new sample changes the scale, so
// only scores that were computed from the same pseudocosts can be compared.
double ReliabilityBranching::score_of(const RatedChoice& rated, const Subproblem& subproblem,
                                      const Pseudocosts& pseudocosts, double gain_weight) {
  const Col col = rated.choice.branching.col;
  const ConflictPool& conflicts = subproblem.conflicts();
  const double activity = (conflicts.activity(plus(col)) + conflicts.activity(minus(col))) / 2;
  return pseudocosts.score(col, rated.down_gain, rated.up_gain, activity, gain_weight);
}

// Returns the number of samples that makes a column reliable at this node. It depends on the share
// of all work that strong branching has used, not counting its free work:
//
//   45% or more   0, so there is no strong branching
//   20% to 45%    1, so only columns that were never sampled get it
//   below 20%     the reliability threshold
//   below 12%     infinity if the subtree is large and the threshold is above 1, since a better
//                 choice there saves far more than it costs
double ReliabilityBranching::required_samples(std::span<const Branching> candidates,
                                              const Subproblem& subproblem,
                                              const Pseudocosts& pseudocosts) const {
  // Allow for what the other tasks of this round are likely to be spending.
  const WorkCounters counters = subproblem.projected_counters();
  const double share =
      static_cast<double>(counters.strong_branching_work - reliability_.free_work) /
      static_cast<double>(counters.work + 1);
  if (share >= max_strong_branching_share) return 0;
  if (share >= usual_share) return std::min(reliability_.samples, 1);
  const bool distrusts_all =
      reliability_.samples > 1 && share < share_for_large_subtrees &&
      subproblem.gap() > large_subtree_depth * pseudocosts.gain_per_level(candidates);
  return distrusts_all ? infinity : reliability_.samples;
}

BranchChoice ReliabilityBranching::choose(std::span<const Branching> candidates,
                                          Subproblem& subproblem, Pseudocosts& pseudocosts) {
  assert(!candidates.empty());
  integral_points_.clear();
  if (candidates.size() == 1) return {candidates.front()};
  double gain_weight = 1;
  if (reliability_.heeds_degeneracy) {
    gain_weight = gain_weight_of(subproblem.lp());
    subproblem.count_work(subproblem.lp().col_count() + subproblem.lp().row_count());
  }
  const double required =
      gain_weight < 1 ? 0 : required_samples(candidates, subproblem, pseudocosts);
  unreliable_.clear();
  std::optional<RatedChoice> best;
  double best_score = -infinity;
  for (int k = 0; k < std::ssize(candidates); ++k) {
    const Branching& candidate = candidates[k];
    const RatedChoice rated{{candidate},
                            pseudocosts.expected_gain(candidate, down),
                            pseudocosts.expected_gain(candidate, up)};
    const double score = score_of(rated, subproblem, pseudocosts, gain_weight);
    if (pseudocosts.samples(candidate.col) < required) {
      unreliable_.push_back({score, k});
    } else if (!best || score > best_score) {
      best_score = score;
      best = rated;
    }
  }
  subproblem.count_work(scoring_work * std::ssize(candidates));
  shortlist();
  if (unreliable_.empty()) return best->choice;

  const std::int64_t work_before = subproblem.work();
  subproblem.checkpoint();
  const BranchChoice choice = strong_branch(candidates, best, subproblem, pseudocosts);
  subproblem.release_checkpoint();
  subproblem.add_counters({.strong_branching_work = subproblem.work() - work_before});
  return choice;
}

// Sorts the unreliable candidates by falling score, and keeps the first.
void ReliabilityBranching::shortlist() {
  std::ranges::sort(unreliable_, [](const Ranked& left, const Ranked& right) {
    return left.score != right.score ? left.score > right.score : left.candidate < right.candidate;
  });
  if (std::ssize(unreliable_) > max_candidates) unreliable_.resize(max_candidates);
}

// Tries the shortlist in order, and returns the best of them and `best`, which is the best
// reliable candidate if there is one.
BranchChoice ReliabilityBranching::strong_branch(std::span<const Branching> candidates,
                                                 std::optional<RatedChoice> best,
                                                 Subproblem& subproblem, Pseudocosts& pseudocosts) {
  int failures = 0;
  for (const Ranked& ranked : unreliable_) {
    const Branching& candidate = candidates[ranked.candidate];
    const ChildResult upward = solve_child(candidate, up, candidates, subproblem, pseudocosts);
    if (upward.bound == infinity) return {candidate, {-infinity, infinity}};
    const ChildResult downward = solve_child(candidate, down, candidates, subproblem, pseudocosts);
    if (downward.bound == infinity) return {candidate, {infinity, upward.bound}};

    const RatedChoice rated{
        {candidate, {downward.bound, upward.bound}}, downward.gain, upward.gain};
    if (!best ||
        score_of(rated, subproblem, pseudocosts) > score_of(*best, subproblem, pseudocosts)) {
      best = rated;
      failures = 0;
    } else {
      failures += upward.gain + downward.gain < negligible_gain ? failures_without_gain : 1;
      if (failures >= lookahead) break;
    }
  }
  return best->choice;
}

// Solves one strong-branching LP, records the samples, and takes the branch back. An LP that stops
// at its pivot limit gives a gain, but no proved bound.
ReliabilityBranching::ChildResult ReliabilityBranching::solve_child(
    const Branching& branching, Direction direction, std::span<const Branching> candidates,
    Subproblem& subproblem, Pseudocosts& pseudocosts) {
  const Simplex& lp = subproblem.lp();
  const double parent_objective = lp.objective();
  const int level = subproblem.level();
  const int trail_size = subproblem.domain().trail_size();

  ChildResult child{.bound = infinity};
  if (subproblem.try_bound(branching.bound(direction))) {
    const LpStatus status = subproblem.solve(child_pivot_limit(subproblem.counters()));
    if (status == LpStatus::optimal) {
      child.bound = subproblem.bound();
      keep_point_if_integral(candidates, subproblem);
    } else if (!proves_prunable(status)) {
      child.bound = -infinity;
    }
    if (status == LpStatus::optimal || status == LpStatus::cut_off ||
        status == LpStatus::pivot_limit) {
      child.gain = std::max(lp.objective() - parent_objective, 0.0);
      pseudocosts.record_gain(branching, direction, child.gain);
    }
    subproblem.rollback();
  }
  pseudocosts.record_child(branching, direction, subproblem.domain().trail_size() - trail_size,
                           child.bound == infinity);
  subproblem.backtrack(level);
  return child;
}

void ReliabilityBranching::keep_point_if_integral(std::span<const Branching> candidates,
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
