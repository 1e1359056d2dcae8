#include "analysis/ranging.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/basis_forest.h"
#include "linalg/sparse_vector.h"
#include "model/bounds.h"

namespace lp_solve {
namespace {

// In scaled units, a smaller tableau entry is round-off. Lower turns noise into limits; higher
// reports a very distant limit as none.
constexpr double smallest_rate = 1e-11;
// A difference this small beside its terms is zero.
constexpr double cancellation = 1e-12;
// In a smaller tree of a smaller basis, a solve for each row costs little. Even a solve that
// reaches few rows grows dearer with the size of the basis.
constexpr int large_tree_size = 64;
constexpr int large_basis_size = 4096;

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
  bool can_enter() const { return status != BasisStatus::basic && lower != upper; }

  BasisStatus status;
  double value;
  double lower;
  double upper;
  double reduced_cost;
  double unit;  // what 1 in the scaled problem stands for
};

bool is_real_rate(double rate, const RangedVariable& nonbasic, const RangedVariable& basic) {
  return std::abs(rate) * nonbasic.unit > smallest_rate * basic.unit;
}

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
  bool is_in_costly_tree(Row row) const {
    return forest_.tree_of(row) != no_row &&
           (problem_.row_count() >= large_basis_size ||
            forest_.size_of(forest_.tree_of(row)) >= large_tree_size);
  }
  void range_the_forest();
  std::vector<Row> sorted_trees_of(Col col) const;
  std::optional<Bounds> steps_through_forest(Variable nonbasic) const;
  Bounds feasible_steps(Variable nonbasic);
  Bounds optimal_steps(Position position);
  void keep_feasible(Bounds& steps, const RangedVariable& basic, double rate) const;
  void keep_optimal(Bounds& steps, const RangedVariable& nonbasic, double rate) const;

  const Problem& problem_;
  Simplex& simplex_;
  RowMatrix matrix_by_row_;
  Basis basis_;
  BasisForest forest_;
  RowVector<RangedVariable> rows_;
  ColVector<RangedVariable> cols_;
  double typical_value_ = 0;  // both for a variable whose unit is 1
  double typical_cost_ = 0;
  RowVector<Bounds> forest_activity_steps_;
  ColVector<Bounds> forest_cost_steps_;
  RowVector<bool> is_tree_bypassed_;  // by a nonbasic column with two entries in it
  std::vector<Entry<Position>> rates_;
  std::vector<Entry<Row>> multipliers_;
  SparseVector<Col> tableau_row_;
};

Ranger::Ranger(const Problem& problem, Simplex& simplex)
    : problem_(problem),
      simplex_(simplex),
      matrix_by_row_(problem.matrix_by_row()),
      basis_(simplex.basis()),
      forest_(problem, matrix_by_row_, basis_),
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
  range_the_forest();
}

void Ranger::range_the_forest() {
  forest_activity_steps_ = forest_.activity_steps([&](Variable basic) {
    Bounds steps;
    keep_feasible(steps, at(basic), 1);
    return steps;
  });
  forest_cost_steps_ = forest_.cost_steps([&](Row row) {
    Bounds steps;
    keep_optimal(steps, rows_[row], 1);
    for (const auto [col, entry] : matrix_by_row_[row]) keep_optimal(steps, cols_[col], -entry);
    return steps;
  });
  is_tree_bypassed_.resize(problem_.row_count());
  for (const Col col : problem_.cols()) {
    if (!cols_[col].can_enter()) continue;
    Row previous = no_row;
    for (const Row tree : sorted_trees_of(col)) {
      if (tree == std::exchange(previous, tree) && tree != no_row) is_tree_bypassed_[tree] = true;
    }
  }
}

// Lists the tree of each of the column's entries.
std::vector<Row> Ranger::sorted_trees_of(Col col) const {
  std::vector<Row> trees;
  for (const auto [row, entry] : problem_.matrix[col]) trees.push_back(forest_.tree_of(row));
  std::ranges::sort(trees);
  return trees;
}

// Returns nothing unless each entry of the variable lies in a tree of its own, and one is costly.
std::optional<Bounds> Ranger::steps_through_forest(Variable nonbasic) const {
  if (nonbasic.col == no_col) {
    if (!is_in_costly_tree(nonbasic.row)) return std::nullopt;
    return forest_activity_steps_[nonbasic.row];
  }
  Bounds steps;
  bool meets_costly_tree = false;
  for (const auto [row, entry] : problem_.matrix[nonbasic.col]) {
    if (forest_.tree_of(row) == no_row) return std::nullopt;
    meets_costly_tree = meets_costly_tree || is_in_costly_tree(row);
    steps.narrow_to(forest_activity_steps_[row] / -entry);
  }
  if (!meets_costly_tree) return std::nullopt;
  const std::vector<Row> trees = sorted_trees_of(nonbasic.col);
  if (std::ranges::adjacent_find(trees) != trees.end()) return std::nullopt;
  return steps;
}

// Narrows the steps of a nonbasic variable, each unit of which adds `rate` to the basic one.
void Ranger::keep_feasible(Bounds& steps, const RangedVariable& basic, double rate) const {
  const double size = std::max(std::abs(basic.value), typical_value_ * basic.unit);
  keep_room(steps, without_round_off(basic.value - basic.lower, size), rate);
  keep_room(steps, without_round_off(basic.upper - basic.value, size), -rate);
}

// How far a nonbasic variable can move before a basic one leaves its bounds.
Bounds Ranger::feasible_steps(Variable nonbasic) {
  if (const std::optional<Bounds> steps = steps_through_forest(nonbasic)) return *steps;
  Bounds steps;
  simplex_.edge_direction(nonbasic, rates_);
  for (const auto [position, rate] : rates_) {
    const RangedVariable& basic = at(simplex_.basic_variable(position));
    if (is_real_rate(rate, at(nonbasic), basic)) keep_feasible(steps, basic, rate);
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
void Ranger::keep_optimal(Bounds& steps, const RangedVariable& nonbasic, double rate) const {
  if (!nonbasic.can_enter()) return;
  const double reduced_cost =
      without_round_off(nonbasic.reduced_cost, typical_cost_ / nonbasic.unit);
  if (nonbasic.status != BasisStatus::at_upper) keep_room(steps, reduced_cost, rate);
  if (nonbasic.status != BasisStatus::at_lower) keep_room(steps, -reduced_cost, -rate);
}

// How far the cost of a basic column can move before a reduced cost changes its sign.
Bounds Ranger::optimal_steps(Position position) {
  const Col col = simplex_.basic_variable(position).col;
  const Row any_row = problem_.matrix[col][0].index;
  if (is_in_costly_tree(any_row) && !is_tree_bypassed_[forest_.tree_of(any_row)])
    return forest_cost_steps_[col];

  Bounds steps;
  const auto meet = [&](const RangedVariable& nonbasic, double rate) {
    if (is_real_rate(rate, nonbasic, cols_[col])) keep_optimal(steps, nonbasic, rate);
  };
  simplex_.inverse_row(position, multipliers_);
  tableau_row_.clear();
  for (const auto [row, multiplier] : multipliers_) {
    meet(rows_[row], multiplier);
    tableau_row_.add_multiple(multiplier, matrix_by_row_[row]);
  }
  for (const Col other : tableau_row_.pattern()) meet(cols_[other], -tableau_row_[other]);
  return steps;
}

Interval Ranger::basic_cost(Position position) {
  const Col col = simplex_.basic_variable(position).col;
  return shifted(optimal_steps(position), problem_.cost[col], typical_cost_ / cols_[col].unit);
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
