#include "solve/precise_search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "model/check.h"

namespace lp_solve {
namespace {

constexpr int deepest_branching = 500;

// Two parts of a box that hold all its solutions, but not the LP's point.
using Halves = std::optional<std::array<ColumnBounds, 2>>;

Halves split_column(const ColumnBounds& bounds, Col col, double below, double above) {
  std::array halves{bounds, bounds};
  halves[0].upper[col] = below;
  halves[1].lower[col] = above;
  return halves;
}

void narrow_to_zero(ColumnBounds& bounds, Col col) {
  bounds.lower[col] = std::max(bounds.lower[col], 0.0);
  bounds.upper[col] = std::min(bounds.upper[col], 0.0);
}

// Either the first nonzero member is zero, or all those too far beyond it are.
Halves split_broken_set(const Problem& problem, const ColumnBounds& bounds,
                        const ColVector<double>& values) {
  const auto is_nonzero = [&](Entry<Col> member) { return values[member.index] != 0; };
  for (const SpecialOrderedSet& set : problem.sets) {
    const auto end = set.members.end();
    const auto first = std::find_if(set.members.begin(), end, is_nonzero);
    if (end - first <= set.order || std::none_of(first + set.order, end, is_nonzero)) continue;
    std::array halves{bounds, bounds};
    narrow_to_zero(halves[0], first->index);
    for (auto far = first + set.order; far != end; ++far) narrow_to_zero(halves[1], far->index);
    return halves;
  }
  return std::nullopt;
}

Halves split_gap(const Problem& problem, const ColumnBounds& bounds,
                 const ColVector<double>& values) {
  for (const Col col : problem.cols()) {
    if (!problem.is_semicontinuous[col]) continue;
    const double lower = rounded_lower(problem, col);
    const double upper = rounded_upper(problem, col);
    if (0 < values[col] && values[col] < lower) return split_column(bounds, col, 0, lower);
    if (upper < values[col] && values[col] < 0) return split_column(bounds, col, upper, 0);
  }
  return std::nullopt;
}

Halves split_most_fractional(const Problem& problem, const ColumnBounds& bounds,
                             const ColVector<double>& values) {
  Col chosen = no_col;
  double largest = 0;
  for (const Col col : problem.cols()) {
    if (!problem.is_integer[col]) continue;
    const double distance = std::abs(values[col] - std::round(values[col]));
    if (distance > largest) chosen = col;
    largest = std::max(largest, distance);
  }
  if (chosen == no_col) return std::nullopt;
  const double floor = std::floor(values[chosen]);
  return split_column(bounds, chosen, floor, floor + 1);
}

// The discrete columns may have passed their bounds by round-off.
void move_discrete_into(const Problem& problem, const ColumnBounds& bounds,
                        ColVector<double>& values) {
  const auto move = [&](Col col) {
    values[col] = std::clamp(values[col], bounds.lower[col], bounds.upper[col]);
  };
  for (const Col col : problem.cols()) {
    if (problem.is_integer[col] || problem.is_semicontinuous[col]) move(col);
  }
  for (const SpecialOrderedSet& set : problem.sets) {
    for (const auto [col, weight] : set.members) move(col);
  }
}

}  // namespace

PreciseSearch::PreciseSearch(const Problem& problem, double known_objective,
                             std::int64_t work_limit, const StopCondition& stop)
    : problem_(problem),
      lp_(problem, {}, stop),
      best_objective_(known_objective),
      work_limit_(work_limit) {}

LpStatus PreciseSearch::explore(const ColumnBounds& bounds, int depth) {
  for (const Col col : problem_.cols()) lp_.set_bounds(col, bounds.lower[col], bounds.upper[col]);
  copying_work_ += problem_.col_count();
  if (copying_work_ > work_limit_) return LpStatus::failed;
  const LpStatus status = lp_.solve(work_limit_);
  if (status == LpStatus::infeasible) return LpStatus::optimal;
  if (status != LpStatus::optimal) return status;
  ColVector<double> values = lp_.solution().values;
  if (!improves(objective_value(problem_, values))) return LpStatus::optimal;

  move_discrete_into(problem_, bounds, values);
  Halves halves;
  for (const auto split : {split_broken_set, split_gap, split_most_fractional}) {
    if (!halves) halves = split(problem_, bounds, values);
  }
  if (!halves) return accept(std::move(values));
  if (depth == deepest_branching) return LpStatus::failed;
  const LpStatus first = explore(halves->front(), depth + 1);
  return first == LpStatus::optimal ? explore(halves->back(), depth + 1) : first;
}

bool PreciseSearch::improves(double objective) const {
  return objective + real_improvement * std::max(1.0, std::abs(objective)) < best_objective_;
}

LpStatus PreciseSearch::accept(ColVector<double> values) {
  if (!is_feasible(problem_, values)) return LpStatus::failed;
  best_objective_ = objective_value(problem_, values);
  improvement_ = std::move(values);
  return LpStatus::optimal;
}

}  // namespace lp_solve
