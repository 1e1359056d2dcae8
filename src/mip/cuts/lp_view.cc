#include "mip/cuts/lp_view.h"

#include <algorithm>
#include <cmath>

#include "model/bounds.h"

namespace lp_solve {
namespace {

// A steeper variable bound is not used. It would put more round-off into a cut than it adds
// strength.
constexpr double max_bound_slope = 1e7;

VarState with_simple_bounds(double value, double lower, double upper, bool is_integer) {
  return {value,
          lower,
          upper,
          is_integer,
          {lower, 0, no_col, std::max(0.0, value - lower)},
          {upper, 0, no_col, std::max(0.0, upper - value)}};
}

// Returns the bound that is tightest at the point. `sign` is 1 for upper bounds and -1 for lower
// ones.
AffineBound tightest_bound(const AffineBound& simple, std::span<const VariableBound> bounds,
                           double sign, double value, const BoundedProblem& model,
                           const ColVector<double>& values) {
  const auto clamped = [&](double bound) {
    return sign * std::min(sign * bound, sign * simple.constant);
  };
  AffineBound best = simple;
  for (const VariableBound& bound : bounds) {
    const double constant = clamped(bound.if_zero);
    const double slope = clamped(bound.if_one) - constant;
    const bool is_usable = slope != 0 && std::abs(slope) <= max_bound_slope;  // not if infinite
    if (!is_usable || model.is_fixed(bound.binary)) continue;
    const double distance = sign * (constant + slope * values[bound.binary] - value);
    const bool wins_ties = !best.is_variable() || distance_to_integer(values[bound.binary]) >
                                                      distance_to_integer(values[best.binary]);
    if (distance < best.distance + (wins_ties ? point_tolerance : -point_tolerance)) {
      best = {constant, slope, bound.binary, distance};
    }
  }
  return best;
}

}  // namespace

LpView::LpView(const BoundedProblem& model, const VariableBounds& variable_bounds,
               std::span<const LpCut> cuts, const ColVector<double>& values)
    : model_(model), values_(values) {
  const Problem& problem = model.problem;
  vars_.reserve(problem.col_count() + problem.row_count() + static_cast<int>(cuts.size()));
  for (const Col col : problem.cols()) {
    const double value = values[col];
    VarState var =
        with_simple_bounds(value, model.lower[col], model.upper[col], model.is_integer(col));
    var.below = tightest_bound(var.below, variable_bounds.lower(col), -1, value, model, values);
    var.above = tightest_bound(var.above, variable_bounds.upper(col), 1, value, model, values);
    var.reach = reach_of({var.lower, var.upper}, value);
    for (const AffineBound& bound : {var.below, var.above}) {
      if (bound.is_variable())
        var.reach = std::max(var.reach, std::abs(bound.constant) + std::abs(bound.slope));
    }
    vars_.push_back(var);
  }
  for (const Row row : problem.rows()) {
    add_activity(model.rows[row], problem.row_lower[row], problem.row_upper[row]);
  }
  for (const LpCut& member : cuts) {
    const Cut& cut = *member.cut;
    cut_rows_.add_line(cut.entries);
    add_activity(cut_rows_[Row{cut_rows_.line_count() - 1}], -infinity, cut.upper);
  }
  cut_columns_ = cut_rows_.transposed(problem.col_count());
}

bool LpView::balances_flows(Row row) const {
  const VarState& activity = vars_[var_of(row)];
  if (is_cut(row) || activity.simple_distance() > point_tolerance) return false;
  if (activity.lower == activity.upper) return true;
  for (const auto [col, value] : entries(row)) {
    if (model_.is_binary(col)) return false;
  }
  return true;
}

// An activity's coefficient is its row's multiplier, negated.
double LpView::term_magnitude(const RowSum& sum, Col col) const {
  double magnitude = 0;
  for (const auto [row, value] : model_.problem.matrix[col])
    magnitude += std::abs(value * sum[var_of(row)]);
  for (const auto [cut, value] : cut_columns_[col])
    magnitude += std::abs(value * sum[var_of(Row{model_.problem.row_count() + cut})]);
  return magnitude;
}

void LpView::add_activity(SparseLine<Col> entries, double lower, double upper) {
  bool is_integer = true;
  for (const auto [col, value] : entries) {
    is_integer = model_.is_integer(col) && distance_to_integer(value) == 0;
    if (!is_integer) break;
  }
  if (is_integer) {
    lower = std::ceil(lower - point_tolerance);
    upper = std::floor(upper + point_tolerance);
  }
  double activity = 0;
  double magnitude = 0;
  for (const auto [col, value] : entries) {
    activity += value * values_[col];
    magnitude += std::abs(value) * vars_[var_of(col)].reach;
  }
  VarState state = with_simple_bounds(activity, lower, upper, is_integer);
  state.reach = magnitude;
  vars_.push_back(state);
}

}  // namespace lp_solve
