#include "mip/heuristics/diving.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "lp/simplex/work_allowance.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double nearly_integral = 0.3;   // such a column is rounded, whatever its pseudocosts
constexpr double max_batch_share = 0.3;   // the share of the steps that may be taken between solves
constexpr double steps_per_fraction = 2;  // since each solve makes other columns fractional

// A dive gets more work for as long as it keeps its LP's objective, because it may well reach an
// optimum.
constexpr double negligible_loss = 1e-6;
constexpr int lossless_work_factor = 4;
constexpr int overrun_divisor = 2;  // the last solve may pass the work limit by this part of it

// A general integer of this size or more waits for the smaller ones, of which it is often a
// multiple. It then goes toward zero. Its fraction is ignored if it is as small as the LP's
// round-off.
constexpr double large_value = 16;
constexpr double relative_noise = 1e-12;

// A limit above about a second counts only by its square root. The search waits for a dive, and a
// shorter one with larger batches does nearly as well.
std::int64_t damped(std::int64_t work_limit) {
  constexpr double long_dive_work = 1e9;
  const auto work = static_cast<double>(work_limit);
  return static_cast<std::int64_t>(std::min(work, std::sqrt(long_dive_work * work)));
}

struct DiveStep {
  Branching branching;
  Direction direction = up;
  double penalty = 0;  // the step with the least is taken
  double size = 0;     // of a large value, which comes before the penalty
};

class Diver {
 public:
  Diver(Subproblem& subproblem, DiveRule rule, const Pseudocosts& pseudocosts,
        const ColVector<double>& incumbent_values)
      : subproblem_(subproblem),
        formulation_(subproblem.formulation()),
        rule_(rule),
        pseudocosts_(pseudocosts),
        incumbent_values_(incumbent_values) {}

  DiveResult run(std::int64_t usual_work_limit) {
    Simplex& lp = subproblem_.lp();
    const double first_objective = lp.objective();
    const std::int64_t first_work = subproblem_.work();
    double batch_share = max_batch_share;
    for (std::int64_t solves = 0; list_steps(); ++solves) {
      const std::int64_t spent = subproblem_.work() - first_work;
      const double loss = lp.objective() - first_objective;
      const bool is_lossless = loss <= negligible_loss * std::abs(first_objective);
      const std::int64_t work_limit =
          damped(usual_work_limit * (is_lossless ? lossless_work_factor : 1));
      ColVector<double> last_point = subproblem_.values();
      if (spent >= work_limit) return {std::move(last_point), DiveEnd::out_of_work};
      const WorkAllowance allowance(
          lp, work_limit - spent + damped(usual_work_limit) / overrun_divisor);
      // Take several steps at once if a solve for each would pass the work limit.
      const std::int64_t affordable = (work_limit - spent) * solves / (spent + 1) + 1;
      const auto count = static_cast<int>(static_cast<double>(steps_.size()) *
                                          std::min(steps_per_fraction / affordable, batch_share));
      if (solves > 0 && count > 1) {
        if (descend(std::span(steps_).first(count))) continue;
        batch_share /= 4;
      }
      DiveStep& step = steps_.front();
      if (descend({&step, 1})) continue;
      step.direction = reverse(step.direction);
      if (descend({&step, 1})) continue;
      return {std::move(last_point),
              allowance.is_spent() ? DiveEnd::out_of_work : DiveEnd::dead_end};
    }
    return {subproblem_.values(), DiveEnd::solution};
  }

 private:
  // Lists the possible steps, best first. There are none once the LP's point is a solution.
  bool list_steps() {
    const Domain& domain = subproblem_.domain();
    const ColVector<double>& values = subproblem_.values();
    steps_.clear();
    if (const auto branching =
            find_violated_structure(formulation_, domain, values, integrality_margin)) {
      steps_.push_back({*branching, branching->nearest()});
      return true;
    }
    find_fractional(formulation_, domain, values, integrality_margin, candidates_);
    for (const Branching& candidate : candidates_) {
      const double size = std::abs(candidate.value);
      if (size < large_value) {
        steps_.push_back(rate(candidate));
      } else if (distance_to_integer(size) > relative_noise * size) {
        steps_.push_back({candidate, candidate.value > 0 ? down : up, 0, size});
      }
    }
    std::ranges::stable_sort(
        steps_, {}, [](const DiveStep& step) { return std::pair(step.size, step.penalty); });
    subproblem_.count_work(2 * std::ssize(formulation_.integer_cols) + 60 * std::ssize(steps_));
    return !steps_.empty();
  }

  // Takes those of the steps that propagation allows, and solves. A dead end is taken back.
  bool descend(std::span<const DiveStep> steps) {
    const int level = subproblem_.level();
    for (const DiveStep& step : steps) {
      subproblem_.open_level();
      step.branching.for_each_bound(formulation_.problem, step.direction,
                                    [&](Bound bound) { subproblem_.decide(bound); });
      if (!subproblem_.propagate()) subproblem_.backtrack(subproblem_.level() - 1);
    }
    if (subproblem_.level() > level && subproblem_.solve_and_tighten() == LpStatus::optimal) {
      return true;
    }
    subproblem_.backtrack(level);
    return false;
  }

  DiveStep rate(const Branching& candidate) const {
    switch (rule_) {
      case DiveRule::largest_value:
        return {candidate, up, candidate.distance(up)};
      case DiveRule::fewest_locks:
        return rate_by_locks(candidate);
      case DiveRule::pseudocost:
        return rate_by_pseudocosts(candidate);
      case DiveRule::vector_length:
        return rate_by_length(candidate);
      default:
        const Direction direction = incumbent_values_[candidate.col] > candidate.value ? up : down;
        return {candidate, direction, candidate.distance(direction)};
    }
  }

  // Goes the way of fewer locks. A column with no lock one way comes last, since it can always be
  // rounded at the end.
  DiveStep rate_by_locks(const Branching& candidate) const {
    const auto [down_locks, up_locks] = formulation_.locks[candidate.col];
    const Direction direction =
        down_locks == up_locks ? candidate.nearest() : (up_locks < down_locks ? up : down);
    const int locks = std::min(down_locks, up_locks);
    const double rank = locks > 0 ? locks : formulation_.problem.row_count() + 1;
    return {candidate, direction, rank + candidate.distance(direction)};
  }

  DiveStep rate_by_pseudocosts(const Branching& candidate) const {
    const auto cost = [&](Direction way) { return pseudocosts_.expected_gain(candidate, way); };
    Direction direction = cost(up) <= cost(down) ? up : down;
    if (candidate.distance(candidate.nearest()) < nearly_integral) direction = candidate.nearest();
    const double advantage = (1e-6 + cost(reverse(direction))) / (1e-6 + cost(direction));
    // Favour steps up. Pushing down a column that is nearly down already achieves little.
    return {candidate, direction,
            -advantage * (direction == up ? 1 : 1e-2 * candidate.distance(down))};
  }

  DiveStep rate_by_length(const Branching& candidate) const {
    const double cost = formulation_.problem.cost[candidate.col];
    const Direction direction = cost >= 0 ? up : down;
    const int length = formulation_.problem.matrix[candidate.col].size();
    return {candidate, direction,
            (std::abs(cost) + 1e-6) * candidate.distance(direction) / (length + 1)};
  }

  Subproblem& subproblem_;
  const Formulation& formulation_;
  DiveRule rule_;
  const Pseudocosts& pseudocosts_;
  const ColVector<double>& incumbent_values_;
  std::vector<Branching> candidates_;
  std::vector<DiveStep> steps_;
};

}  // namespace

DiveResult dive(Subproblem& subproblem, DiveRule rule, const Pseudocosts& pseudocosts,
                const ColVector<double>& incumbent_values, std::int64_t work_limit) {
  const int level = subproblem.level();
  DiveResult result = Diver(subproblem, rule, pseudocosts, incumbent_values).run(work_limit);
  subproblem.backtrack(level);
  return result;
}

}  // namespace lp_solve
