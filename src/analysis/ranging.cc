#include "analysis/ranging.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "linalg/sparse_vector.h"
#include "model/bounds.h"

namespace lp_solve {
namespace {

// In scaled units, a smaller tableau entry is round-off. Lower turns noise into limits; higher
// reports a very distant limit as none.
constexpr double smallest_rate = 1e-11;
// A difference this small beside its terms is zero.
constexpr double cancellation = 1e-12;

double without_round_off(double difference, double size_of_terms) {
  return std::abs(difference) <= cancellation * size_of_terms ? 0 : difference;
}

// Narrows the steps to those for which room + step * rate stays at least zero.
void keep_room(Bounds& steps, double room, double rate) {
  const double limit = -std::max(room, 0.0) / rate;
  if (rate > 0) {
    steps.lower = std::max(steps.lower, limit);
  } else {
    steps.upper = std::min(steps.upper, limit);
  }
}

// The size of the terms that any one result of a solve with the basis is made of, judged by the
// largest result. A huge one must not wipe out the small ones, so it counts for less.
double typical_size(double largest) {
  constexpr double huge = 100;
  return std::max(std::min(largest, huge), largest / huge);
}

Interval shifted(Bounds steps, double origin, double typical) {
  const double size = std::max(std::abs(origin), typical);
  return {without_round_off(origin + steps.lower, size),
          without_round_off(origin + steps.upper, size)};
}

// A column or a row's activity, at the optimum.
struct RangedVariable {
  BasisStatus status;
  double value;
  double lower;
  double upper;
  double reduced_cost;
  double unit;  // what 1 in the scaled problem stands for
};

class Ranger {
 public:
  Ranger(const Problem& problem, Simplex& simplex);

  Interval right_hand_side(Row row);
  void range_nonbasic(Col col, Ranging& ranging);
  Interval basic_cost(Position position);

 private:
  const RangedVariable& at(Variable variable) const {
    return variable.col == no_col ? rows_[variable.row] : cols_[variable.col];
  }
  Bounds feasible_steps(Variable nonbasic);
  void keep_optimal(Bounds& steps, const RangedVariable& nonbasic, double rate,
                    double basic_unit) const;

  const Problem& problem_;
  Simplex& simplex_;
  RowMatrix matrix_by_row_;
  RowVector<RangedVariable> rows_;
  ColVector<RangedVariable> cols_;
  double typical_value_ = 0;  // both for a variable whose unit is 1
  double typical_cost_ = 0;
  std::vector<Entry<Position>> rates_;
  std::vector<Entry<Row>> multipliers_;
  SparseVector<Col> tableau_row_;
};

Ranger::Ranger(const Problem& problem, Simplex& simplex)
    : problem_(problem),
      simplex_(simplex),
      matrix_by_row_(problem.matrix_by_row()),
      tableau_row_(problem.col_count()) {
  const ScaleFactors scale = simplex.scale_factors();
  double largest_value = 0;
  double largest_basic_cost = 0;
  for (const Row row : problem.rows()) {
    rows_.push_back({simplex.status(row), simplex.activity(row), problem.row_lower[row],
                     problem.row_upper[row], simplex.dual(row), 1 / scale.rows[row]});
  }
  for (const Col col : problem.cols()) {
    cols_.push_back({simplex.status(col), simplex.value(col), simplex.lower(col),
                     simplex.upper(col), simplex.reduced_cost(col), scale.cols[col]});
    largest_value = std::max(largest_value, std::abs(simplex.value(col)) / scale.cols[col]);
    if (simplex.status(col) != BasisStatus::basic) continue;
    largest_basic_cost =
        std::max(largest_basic_cost, std::abs(problem.cost[col]) * scale.cols[col]);
  }
  typical_value_ = typical_size(largest_value);
  typical_cost_ = typical_size(largest_basic_cost);
}

// How far a nonbasic variable can move before a basic one leaves its bounds.
Bounds Ranger::feasible_steps(Variable nonbasic) {
  Bounds steps;
  simplex_.edge_direction(nonbasic, rates_);
  for (const auto [position, rate] : rates_) {
    const RangedVariable& basic = at(simplex_.basic_variable(position));
    if (std::abs(rate) * at(nonbasic).unit <= smallest_rate * basic.unit) continue;
    const double size = std::max(std::abs(basic.value), typical_value_ * basic.unit);
    keep_room(steps, without_round_off(basic.value - basic.lower, size), rate);
    keep_room(steps, without_round_off(basic.upper - basic.value, size), -rate);
  }
  return steps;
}

Interval Ranger::right_hand_side(Row row) {
  const RangedVariable& activity = rows_[row];
  if (activity.status == BasisStatus::basic || activity.status == BasisStatus::at_zero) return {};
  return shifted(feasible_steps({.row = row}), activity.value, typical_value_ * activity.unit);
}

void Ranger::range_nonbasic(Col col, Ranging& ranging) {
  const RangedVariable& column = cols_[col];
  const double cost = problem_.cost[col];
  if (column.status == BasisStatus::at_zero) {
    ranging.costs[col] = {cost, cost};
    return;
  }
  const bool presses = column.lower == column.upper && column.reduced_cost != 0;
  const bool may_rise = presses ? column.reduced_cost > 0 : column.status == BasisStatus::at_lower;
  Bounds cost_steps;
  keep_room(cost_steps, std::abs(column.reduced_cost), may_rise ? 1 : -1);
  ranging.costs[col] = shifted(cost_steps, cost, typical_cost_ / column.unit);

  const Bounds steps = feasible_steps({.col = col});
  ranging.active_bounds[col] = shifted(steps, column.value, typical_value_ * column.unit);
  const double entering_value =
      may_rise ? std::min(steps.upper, column.upper) : std::max(steps.lower, column.lower);
  if (column.value == 0 && column.lower < column.upper && std::isfinite(entering_value)) {
    ranging.entering_values[col] = entering_value;
  }
}

// Narrows the steps of a basic cost, each unit of which adds `rate` to the reduced cost.
void Ranger::keep_optimal(Bounds& steps, const RangedVariable& nonbasic, double rate,
                          double basic_unit) const {
  if (nonbasic.status == BasisStatus::basic || nonbasic.lower == nonbasic.upper) return;
  if (std::abs(rate) * nonbasic.unit <= smallest_rate * basic_unit) return;
  const double reduced_cost =
      without_round_off(nonbasic.reduced_cost, typical_cost_ / nonbasic.unit);
  if (nonbasic.status != BasisStatus::at_upper) keep_room(steps, reduced_cost, rate);
  if (nonbasic.status != BasisStatus::at_lower) keep_room(steps, -reduced_cost, -rate);
}

Interval Ranger::basic_cost(Position position) {
  const Col col = simplex_.basic_variable(position).col;
  const double unit = cols_[col].unit;
  Bounds steps;
  simplex_.inverse_row(position, multipliers_);
  tableau_row_.clear();
  for (const auto [row, multiplier] : multipliers_) {
    keep_optimal(steps, rows_[row], multiplier, unit);
    tableau_row_.add_multiple(multiplier, matrix_by_row_[row]);
  }
  for (const Col other : tableau_row_.pattern()) {
    keep_optimal(steps, cols_[other], -tableau_row_[other], unit);
  }
  return shifted(steps, problem_.cost[col], typical_cost_ / unit);
}

}  // namespace

Ranging compute_ranging(const Problem& problem, Simplex& simplex, const StopCondition& stop) {
  Ranging ranging;
  ranging.right_hand_sides.resize(problem.row_count());
  ranging.active_bounds.resize(problem.col_count());
  ranging.costs.resize(problem.col_count());
  ranging.entering_values.resize(problem.col_count(), -infinity);

  Ranger ranger(problem, simplex);
  for (const Row row : problem.rows()) {
    if (stop.reached()) return {};
    ranging.right_hand_sides[row] = ranger.right_hand_side(row);
  }
  for (const Position position : simplex.positions()) {
    if (stop.reached()) return {};
    const Col col = simplex.basic_variable(position).col;
    if (col != no_col) ranging.costs[col] = ranger.basic_cost(position);
  }
  for (const Col col : problem.cols()) {
    if (stop.reached()) return {};
    if (simplex.status(col) != BasisStatus::basic) ranger.range_nonbasic(col, ranging);
  }
  return ranging;
}

}  // namespace lp_solve
