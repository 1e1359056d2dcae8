#include "analysis/extension.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "util/enclosure.h"

namespace lp_solve {
namespace {

// Beside the row's largest coefficient. With a larger M, a binary that the LP takes for integral
// would still let the row be broken visibly.
constexpr double largest_big_m = 1e5;

}  // namespace

Extension::Extension(Problem original, BigM big_m)
    : problem_(std::move(original)), big_m_(big_m), bounds_(relaxed_bounds(problem_)) {}

Col Extension::add_column(Bounds bounds) {
  return problem_.add_column(0, bounds.lower, bounds.upper);
}

Col Extension::add_binary() {
  const Col binary = add_column({0, 1});
  problem_.is_integer[binary] = true;
  return binary;
}

void Extension::add_row(const Terms& terms, Bounds limits) {
  problem_.add_row(limits.lower, limits.upper);
  added_rows_.add_line(terms);
}

void Extension::add_implication(Col binary, bool value, const Terms& terms, Bounds limits) {
  for (const Side side : both_sides) {
    if (limits.has(side) && add_big_m_row(binary, value, terms, side, limits[side])) {
      limits[side] = no_bound(side);
    }
  }
  if (limits.is_free()) return;

  const Col trigger = value ? binary : complement_of(binary);
  if (limits.lower > limits.upper) {
    add_row({{trigger, 1}}, {0, 0});
    return;
  }
  Bounds room(0, 0);
  for (const Side side : both_sides) {
    if (limits.has(side)) room[side] = no_bound(side);
  }
  const Col slack = add_column(room);
  Terms with_slack = terms;
  with_slack.push_back({slack, -1});
  add_row(with_slack, limits);
  problem_.sets.push_back({.order = 1, .members = {{trigger, 1}, {slack, 2}}});
}

// Returns false if the side needs a set instead.
bool Extension::add_big_m_row(Col binary, bool value, Terms terms, Side side, double limit) {
  if (big_m_ == BigM::never) return false;
  // From here on the side reads `terms <= limit`.
  limit *= sign_of(side);
  Enclosure excess = -Enclosure(limit);
  double largest = terms.empty() ? 1 : 0;
  for (auto& [col, coefficient] : terms) {
    coefficient *= sign_of(side);
    const double farthest = bounds_of(col)[Side::upper * coefficient];
    if (col == binary || std::isinf(farthest)) return false;
    excess += product_of(coefficient, farthest);
    largest = std::max(largest, std::abs(coefficient));
  }
  const double big_m = excess.upper();
  if (big_m <= 0) return true;
  if (big_m > largest_big_m * largest) return false;
  const Enclosure raised = Enclosure(limit) + Enclosure(big_m);
  if (big_m_ == BigM::where_exact && value && !raised.as_datum()) return false;

  terms.push_back({binary, value ? big_m : -big_m});
  add_row(terms, {-infinity, value ? raised.upper() : limit + 0.0});
  return true;
}

Col Extension::complement_of(Col binary) {
  const auto [place, is_new] = complements_.try_emplace(binary, no_col);
  if (is_new) {
    place->second = add_binary();
    add_row({{binary, 1}, {place->second, 1}}, {1, 1});
  }
  return place->second;
}

Problem Extension::build() const {
  const int first_added = problem_.row_count() - added_rows_.line_count();
  const ColumnMatrix added = added_rows_.transposed(problem_.col_count());
  Problem built = problem_;
  built.matrix.clear();
  for (const Col col : problem_.cols()) {
    for (const auto [row, value] : problem_.matrix[col]) built.matrix.add_entry(row, value);
    for (const auto [row, value] : added[col])
      built.matrix.add_entry(Row{first_added + row}, value);
    built.matrix.finish_line();
  }
  return built;
}

Problem with_objective(Problem problem, const Terms& terms) {
  problem.cost.assign(problem.col_count(), 0);
  problem.cost_offset = 0;
  for (const auto [col, cost] : terms) problem.cost[col] = cost;
  return problem;
}

Terms objective_terms(const Problem& problem) {
  Terms terms;
  for (const Col col : problem.cols()) {
    if (problem.cost[col] != 0) terms.push_back({col, problem.cost[col]});
  }
  return terms;
}

}  // namespace lp_solve
