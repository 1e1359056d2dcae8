#include "analysis/reoptimize/canonical_search.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/reoptimize/exclusions.h"
#include "model/check.h"
#include "model/column_bounds.h"

namespace lp_solve {
namespace {

// The searches for columns that vary. Their reward is a share of the objective, well above the gap.
constexpr std::int64_t min_nodes_per_round = 200;
constexpr double reward_share = 100 * promised_gap;
constexpr double smallest_reward_beside_cost = 1e-12;
constexpr double largest_rewarded_value = 100;

// So many such searches are tried, and so many optima listed, before the columns are taken one by
// one. Each continuous column that this could spare a search makes it worth going on longer.
constexpr int usual_rounds = 8;
constexpr int continuous_cols_per_round = 8;
constexpr int usual_listed_optima = 6;
constexpr int continuous_cols_per_listed_optimum = 2;

// Continuous values that are this near, beside their size or 1, count as equal.
constexpr double same_value_share = 1e-9;

double margin_at(double value) { return same_value_share * std::max(1.0, std::abs(value)); }

class CanonicalSearch {
 public:
  CanonicalSearch(const Problem& problem, const Preferences& preferences, Problem last_stage,
                  const ColVector<double>& optimum, Reoptimizer& reoptimizer)
      : problem_(problem),
        preferences_(preferences),
        stage_(std::move(last_stage)),
        reoptimizer_(reoptimizer),
        bounds_(relaxed_bounds(stage_)),
        best_(exact_point(problem, preferences, optimum, reoptimizer)),
        objective_(objective_value(stage_, best_.values)) {}

  Point run() {
    if (has_few_optima()) return std::move(best_);
    for (const Col col : IndexRange<Col>(end_of_choices())) {
      if (!reoptimizer_.is_proved()) break;
      if (bounds_.is_fixed(col)) continue;
      if (problem_.is_integer[col]) {
        settle_integer(col);
      } else {
        settle_continuous(col);
      }
    }
    return std::move(best_);
  }

 private:
  Bounds bounds_of(Col col) const { return {bounds_.lower[col], bounds_.upper[col]}; }

  std::vector<Col> unfixed_integers() const {
    std::vector<Col> cols;
    for (const Col col : IndexRange<Col>(preferences_.canonical_cols)) {
      if (problem_.is_integer[col] && !bounds_.is_fixed(col)) cols.push_back(col);
    }
    return cols;
  }

  bool has_other_choices() const {
    return !problem_.sets.empty() || std::ranges::count(problem_.is_semicontinuous, true) > 0;
  }

  // Fixes what all optima share, and returns true if it has seen them all. The nonzero columns come
  // first: they are few, and with most of them fixed the other searches are easy.
  bool has_few_optima() {
    std::vector<Col> nonzero = unfixed_integers();
    std::erase_if(nonzero, [&](Col col) { return best_.values[col] == 0; });
    if (!fix_those_that_never_vary(std::move(nonzero), no_count_limit)) return false;
    fix_those_that_never_vary(unfixed_integers(), 2 * reoptimizer_.statistics().work);
    return list_all_optima();
  }

  // A slight reward for leaving its bound draws away each column that can leave it in an optimum.
  // Those that move lose the reward. If none moves, all optima agree on the rest. It returns false
  // if it gives up, as it does once the work in all has reached `last_work`.
  bool fix_those_that_never_vary(std::vector<Col> steady, std::int64_t last_work) {
    const ColVector<double> first = best_.values;
    const double reward = reward_share * std::max(1.0, std::abs(objective_));
    std::erase_if(steady, [&](Col col) { return !can_be_rewarded(col, reward); });
    if (steady.empty()) return true;
    const int continuous = continuous_cols_to_settle();
    // Where most integers vary, it is quicker to settle them than to prove that the others do not.
    const std::size_t too_few = continuous > 0 ? 0 : steady.size() / 2;
    std::int64_t nodes = min_nodes_per_round + 2 * reoptimizer_.statistics().nodes;
    for (int round = 0; round < usual_rounds + continuous / continuous_cols_per_round; ++round) {
      if (steady.size() <= too_few || reoptimizer_.statistics().work >= last_work) break;
      Problem rewarding = restricted(stage_, bounds_);
      for (const Col col : steady) {
        rewarding.cost[col] += first[col] == bounds_.lower[col] ? -reward : reward;
      }
      const Result farthest = reoptimizer_.solve(rewarding, {.start = first, .nodes = nodes});
      if (!farthest.has_solution() || !reoptimizer_.is_proved()) return false;
      if (std::erase_if(steady, [&](Col col) { return farthest.values[col] != first[col]; }) > 0) {
        offer(farthest.values);
      } else if (farthest.status == Status::optimal) {
        for (const Col col : steady) bounds_.fix(col, first[col]);
        return true;
      } else {
        nodes = std::min(nodes, no_count_limit / 4) * 4;
      }
    }
    return false;
  }

  // The reward must show in the cost, and must not swell the objective, and its gap with it.
  bool can_be_rewarded(Col col, double reward) const {
    const double value = best_.values[col];
    return (value == bounds_.lower[col] || value == bounds_.upper[col]) &&
           std::abs(value) <= largest_rewarded_value &&
           reward >= smallest_reward_beside_cost * std::abs(stage_.cost[col]);
  }

  // Returns false if there are too many, or if integers do not tell them apart.
  bool list_all_optima() {
    if (has_other_choices()) return false;
    const std::vector<Col> cols = unfixed_integers();
    if (cols.empty()) return true;
    Exclusions others(restricted(stage_, bounds_), cols);
    others.exclude(best_.values);
    const int most =
        usual_listed_optima + continuous_cols_to_settle() / continuous_cols_per_listed_optimum;
    for (int count = 1; count < most; ++count) {
      const std::optional<ColVector<double>> other = find_optimum(others.problem());
      if (!other) return true;
      offer(*other);
      others.exclude(*other);
    }
    return false;
  }

  // Once all discrete choices are made, the best point has the right values for the other columns.
  Col end_of_choices() const {
    if (has_other_choices()) return Col{preferences_.canonical_cols};
    const std::vector<Col> cols = unfixed_integers();
    return Col{cols.empty() ? 0 : cols.back() + 1};
  }

  int continuous_cols_to_settle() const {
    int count = 0;
    for (const Col col : IndexRange<Col>(end_of_choices())) {
      const bool is_settled = best_.values[col] == bounds_of(col).nearest_to(0);
      count += static_cast<int>(!problem_.is_integer[col] && !is_settled);
    }
    return count;
  }

  // The first question is for any smaller magnitude, since there seldom is one. Then it bisects.
  void settle_integer(Col col) {
    double least = std::abs(bounds_of(col).nearest_to(0));
    for (double most = std::abs(best_.values[col]) - 1; least <= most;
         most = std::floor((least + std::abs(best_.values[col]) - 1) / 2)) {
      if (!improve_within(col, {0 - most, most})) least = most + 1;
    }
    if (const double value = best_.values[col]; value < 0) improve_within(col, {-value, -value});
    bounds_.fix(col, best_.values[col]);
  }

  bool improve_within(Col col, Bounds range) {
    const std::optional<Problem> part = within(col, range);
    const std::optional<ColVector<double>> found = part ? find_optimum(*part) : std::nullopt;
    return found && offer(*found);
  }

  void settle_continuous(Col col) {
    for (const double sign : {1, -1}) {
      const double value = best_.values[col];
      if (value == bounds_of(col).nearest_to(0) || !reoptimizer_.is_proved()) break;
      const double reach = std::abs(value) + margin_at(value);
      const std::optional<Problem> side = within(col, Bounds::between(0, sign * reach));
      if (!side || side->col_lower[col] == side->col_upper[col]) continue;
      // On the other side of zero, a tie counts too.
      const double worth = value * sign < 0 ? reach : std::abs(value) - margin_at(value);
      const Problem nearness =
          with_objective(with_objective_held(*side, best_.values), {{col, sign}});
      const Result nearest = reoptimizer_.solve(
          nearness, {.start = value * sign > 0 ? best_.values : ColVector<double>()});
      if (nearest.has_solution() && nearest.objective <= worth) offer(nearest.values);
    }
    const double value = best_.values[col];
    const double margin = value == bounds_of(col).nearest_to(0) ? 0 : margin_at(value);
    bounds_.lower[col] = std::max(bounds_.lower[col], value - margin);
    bounds_.upper[col] = std::min(bounds_.upper[col], value + margin);
  }

  // Returns the problem with the columns so far fixed, unless the range is outside the bounds.
  std::optional<Problem> within(Col col, Bounds range) const {
    range.narrow_to(bounds_of(col));
    if (range.lower > range.upper) return std::nullopt;
    ColumnBounds bounds = bounds_;
    bounds.lower[col] = range.lower;
    bounds.upper[col] = range.upper;
    return restricted(stage_, bounds);
  }

  std::optional<ColVector<double>> find_optimum(const Problem& part) {
    if (!reoptimizer_.is_proved()) return std::nullopt;
    Result found =
        reoptimizer_.solve(part, {.known_bound = objective_, .objective_limit = objective_});
    if (!found.has_solution()) return std::nullopt;
    return std::move(found.values);
  }

  // Keeps the exact point with these choices if it is optimal too and comes first. Says if it does.
  bool offer(ColVector<double> values) {
    values.resize(problem_.col_count());
    Point point = exact_point(problem_, preferences_, values, reoptimizer_);
    const double excess = objective_value(stage_, point.values) - objective_;
    if (excess > promised_gap * std::max(1.0, std::abs(objective_)) || !precedes(point.values)) {
      return false;
    }
    best_ = std::move(point);
    return true;
  }

  bool precedes(const ColVector<double>& values) const {
    for (const Col col : IndexRange<Col>(preferences_.canonical_cols)) {
      const double best = best_.values[col];
      const double margin = problem_.is_integer[col] ? 0 : margin_at(best);
      if (std::abs(values[col] - best) <= margin) continue;
      const double gain = std::abs(best) - std::abs(values[col]);
      return std::abs(gain) <= margin ? best < 0 : gain > 0;
    }
    return false;
  }

  const Problem& problem_;
  const Preferences& preferences_;
  Problem stage_;
  Reoptimizer& reoptimizer_;
  ColumnBounds bounds_;  // the canonical optimum lies within them
  Point best_;
  double objective_;  // of the last stage
};

}  // namespace

Point canonical_optimum(const Problem& problem, const Preferences& preferences, Problem last_stage,
                        const ColVector<double>& optimum, Reoptimizer& reoptimizer) {
  return CanonicalSearch(problem, preferences, std::move(last_stage), optimum, reoptimizer).run();
}

}  // namespace lp_solve
