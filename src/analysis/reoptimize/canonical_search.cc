#include "analysis/reoptimize/canonical_search.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/reoptimize/exclusions.h"
#include "model/check.h"
#include "model/column_bounds.h"

namespace lp_solve {
namespace {

// A model with more optima than this is taken to have very many.
constexpr int most_varying_optima = 12;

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
    fix_integers_that_never_vary();
    const Col end = end_of_choices();
    for (Col col{0}; col < end && reoptimizer_.is_proved(); col = Col{col + 1}) {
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

  void fix_integers_that_never_vary() {
    const ColVector<double> first = best_.values;
    std::vector<Col> steady;
    for (const Col col : IndexRange<Col>(preferences_.canonical_cols)) {
      // Only a column on a bound can be made to differ by one plain row.
      const bool is_on_bound = first[col] == bounds_.lower[col] || first[col] == bounds_.upper[col];
      if (problem_.is_integer[col] && is_on_bound && !bounds_.is_fixed(col)) steady.push_back(col);
    }
    for (int round = 0; round < most_varying_optima && !steady.empty(); ++round) {
      Exclusions others(stage_, steady);
      others.exclude(first);
      const std::optional<ColVector<double>> other = find_optimum(others.problem());
      if (!other) {
        for (const Col col : steady) bounds_.fix(col, first[col]);
        return;
      }
      offer(*other);
      std::erase_if(steady, [&](Col col) { return (*other)[col] != first[col]; });
    }
  }

  // Once all discrete choices are made, the best point has the right values for the other columns.
  Col end_of_choices() const {
    if (!problem_.sets.empty() || std::ranges::count(problem_.is_semicontinuous, true) > 0) {
      return Col{preferences_.canonical_cols};
    }
    Col end{0};
    for (const Col col : IndexRange<Col>(preferences_.canonical_cols)) {
      if (problem_.is_integer[col] && !bounds_.is_fixed(col)) end = Col{col + 1};
    }
    return end;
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
      const Result nearest = reoptimizer_.solve(
          with_objective(with_objective_held(*side, best_.values), {{col, sign}}),
          {.start = sign * value > 0 ? best_.values : ColVector<double>()});
      const bool may_be_better =
          value * sign < 0 || nearest.objective < reach - 2 * margin_at(value);
      if (nearest.has_solution() && may_be_better) offer(nearest.values);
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
  bool offer(const ColVector<double>& values) {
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
