#include "exact/exact_point.h"

#include <utility>

namespace lp_solve {
namespace {

Disjunction split_between(Col col, const Rational& below, const Rational& above) {
  return {{{{col, Side::upper, below}}, {{col, Side::lower, above}}}};
}

// Either the members up to the first nonzero one are zero, or all those that lie too far from it.
std::optional<Disjunction> split_of(const SpecialOrderedSet& set,
                                    const ColVector<Rational>& values) {
  std::vector<int> nonzeros;
  for (int place = 0; place < std::ssize(set.members); ++place) {
    if (sgn(values[set.members[place].index]) != 0) nonzeros.push_back(place);
  }
  if (nonzeros.empty() || nonzeros.back() - nonzeros.front() < set.order) return std::nullopt;
  Disjunction split;
  for (int place = 0; place < std::ssize(set.members); ++place) {
    const int distance = place - nonzeros.front();
    if (distance > 0 && distance < set.order) continue;
    for (const Side side : both_sides)
      split[distance > 0 ? 0 : 1].push_back({set.members[place].index, side, 0});
  }
  return split;
}

}  // namespace

ColVector<Rational> column_values(const RationalVector& vector, int col_count) {
  ColVector<Rational> values(col_count);
  for (const Col col : values.indices()) {
    if (vector.sign(col) != 0) values[col] = vector[col];
  }
  return values;
}

ColVector<double> nearest_doubles(const ColVector<Rational>& values) {
  ColVector<double> rounded;
  rounded.reserve(values.size());
  for (const Rational& value : values) rounded.push_back(nearest_double(value));
  return rounded;
}

ExactPoint point_at(const ExactProblem& problem, ColVector<Rational> values) {
  Rational objective = problem.cost_offset;
  for (const Col col : values.indices()) {
    if (sgn(values[col]) != 0) objective += problem.cost[col] * values[col];
  }
  return {std::move(objective), std::move(values)};
}

RowVector<Rational> activities_at(const ExactProblem& problem, const ColVector<Rational>& values) {
  RowVector<Rational> activities(problem.row_bounds.size());
  for (const Col col : values.indices()) {
    if (sgn(values[col]) == 0) continue;
    for (const auto& [row, entry] : problem.matrix[col]) activities[row] += entry * values[col];
  }
  return activities;
}

bool is_feasible(const Problem& kinds, const ExactProblem& problem,
                 const ColVector<Rational>& values) {
  for (const Col col : values.indices()) {
    const bool is_off = kinds.is_semicontinuous[col] && sgn(values[col]) == 0;
    if (!is_off && !is_within(values[col], problem.col_bounds[col])) return false;
  }
  const RowVector<Rational> activities = activities_at(problem, values);
  for (const Row row : activities.indices()) {
    if (!is_within(activities[row], problem.row_bounds[row])) return false;
  }
  return !broken_disjunction(kinds, problem, values);
}

std::optional<Disjunction> broken_disjunction(const Problem& kinds, const ExactProblem& problem,
                                              const ColVector<Rational>& values) {
  for (const SpecialOrderedSet& set : kinds.sets) {
    if (auto split = split_of(set, values)) return split;
  }
  for (const Col col : values.indices()) {
    const Rational& value = values[col];
    if (kinds.is_integer[col] && !is_integral(value))
      return split_between(col, floor_of(value), ceiling_of(value));
    if (!kinds.is_semicontinuous[col] || sgn(value) == 0) continue;
    const auto& [lower, upper] = problem.col_bounds[col];
    if (lower && value < *lower) return split_between(col, 0, *lower);
    if (upper && value > *upper) return split_between(col, *upper, 0);
  }
  return std::nullopt;
}

void round_integer_bounds(const Problem& kinds, ExactProblem& problem) {
  for (const Col col : kinds.cols()) {
    if (!kinds.is_integer[col]) continue;
    auto& [lower, upper] = problem.col_bounds[col];
    if (lower && !is_integral(*lower)) lower = ceiling_of(*lower);
    if (upper && !is_integral(*upper)) upper = floor_of(*upper);
  }
}

ExactProblem linear_relaxation(const Problem& kinds, ExactProblem problem) {
  round_integer_bounds(kinds, problem);
  for (const Col col : kinds.cols()) {
    if (!kinds.is_semicontinuous[col]) continue;
    ExactBounds& bounds = problem.col_bounds[col];
    if (is_crossed(bounds)) bounds = {0, 0};
    if (bounds.lower > 0) bounds.lower = 0;
    if (bounds.upper && *bounds.upper < 0) bounds.upper = 0;
  }
  return problem;
}

}  // namespace lp_solve
