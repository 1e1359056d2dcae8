#include "lp/simplex/vertex.h"

#include <utility>

namespace lp_solve {
namespace {

// How much wider a tolerance may be in the problem's terms.
constexpr double unscaled_allowance = 2;
constexpr double relative_bound_tolerance = 1e-13;  // matters only for huge bounds
constexpr double safe_distance = 1e5;

}  // namespace

Vertex::Vertex(StandardForm lp, const SimplexOptions& options)
    : lp_(std::move(lp)),
      tableau_(options),
      primal_tolerance_(options.primal_tolerance),
      dual_tolerance_(options.dual_tolerance) {
  load();
  for (const Var var : lp_.structurals()) {
    set_place(var, bound_toward(var, std::abs(upper_[var]) < std::abs(lower_[var])));
  }
}

void Vertex::load() {
  tableau_.load(lp_);
  lower_ = lp_.lower;
  upper_ = lp_.upper;
  cost_ = lp_.cost;
  bounds_changed_ = costs_changed_ = false;
  compute_dual_tolerances();
  point_.values.assign(lp_.var_count(), 0);
  point_.reduced_costs.assign(lp_.var_count(), 0);
  point_.freedoms.assign(lp_.var_count(), Freedom::none);
  point_.basics.assign(lp_.row_count(), {});
  moves_.reset(lp_.row_count());
  solved_.reset(lp_.row_count());
  values_stale_ = reduced_costs_stale_ = true;
  work_ += std::int64_t{10} * lp_.var_count() + std::int64_t{3} * lp_.matrix->nonzero_count();
}

void Vertex::reload(StandardForm lp, const VarVector<BasisStatus>& statuses) {
  lp_ = std::move(lp);
  load();
  set_basis(statuses);
}

void Vertex::set_bounds(Var var, double lower, double upper) {
  if (has_checkpoint_) saved_bounds_.push_back({var, lp_.lower[var], lp_.upper[var]});
  lp_.lower[var] = lower;
  lp_.upper[var] = upper;
  change_bounds(var, lower, upper);
}

void Vertex::use_bounds(Var var, double lower, double upper) {
  bounds_changed_ = true;
  change_bounds(var, lower, upper);
}

void Vertex::widen_to_value(Position position) {
  if (basic(position).excess() == 0) return;
  const Var var = tableau_.basic(position);
  use_bounds(var, std::min(basic(position).value, lower_[var]),
             std::max(basic(position).value, upper_[var]));
}

// A nonbasic variable goes to the bound that its reduced cost asks for, or else to the nearer one.
void Vertex::change_bounds(Var var, double lower, double upper) {
  lower_[var] = lower;
  upper_[var] = upper;
  work_ += 10;
  if (tableau_.is_basic(var)) {
    BasicValue& basic = point_.basics[tableau_.position(var)];
    basic = make_basic_value(var, basic.value);
    return;
  }
  const double value = point_.values[var];
  const bool has_preference =
      !reduced_costs_stale_ && std::abs(reduced_cost(var)) > dual_tolerance(var);
  place(var,
        bound_toward(var, has_preference ? reduced_cost(var) < 0 : upper - value < value - lower));
  if (is_attractive(var)) point_.known_dual_feasible = false;
}

void Vertex::restore_bounds() {
  if (!std::exchange(bounds_changed_, false)) return;
  values_stale_ = true;
  for (const Var var : lp_.vars()) {
    const double value = point_.values[var];
    const bool was_fixed = lower_[var] == upper_[var];
    const bool high = was_fixed ? reduced_cost(var) < 0 : upper_[var] - value < value - lower_[var];
    lower_[var] = lp_.lower[var];
    upper_[var] = lp_.upper[var];
    if (!tableau_.is_basic(var)) set_place(var, bound_toward(var, high));
  }
  point_.known_dual_feasible = false;
  work_ += 3 * lp_.var_count();
}

void Vertex::set_costs(const VarVector<double>& costs, double cost_unit) {
  cost_ = lp_.cost = costs;
  lp_.cost_unit = cost_unit;
  compute_dual_tolerances();
  reduced_costs_stale_ = true;
}

void Vertex::use_cost(Var var, double cost) {
  const double change = cost - std::exchange(cost_[var], cost);
  costs_changed_ = true;
  if (tableau_.is_basic(var)) {
    reduced_costs_stale_ = true;
  } else {
    point_.reduced_costs[var] += change;
    point_.objective += change * point_.values[var];
  }
}

void Vertex::add_to_basic_costs(SparseVector<Position>& changes, TableauRow& row) {
  for (const Position position : changes.pattern()) {
    cost_[tableau_.basic(position)] += changes[position];
    point_.objective += changes[position] * basic(position).value;
  }
  costs_changed_ = true;
  SparseVector<Row> dual_changes = tableau_.btran(std::move(changes));
  tableau_.rows().multiply(dual_changes, PartitionedRows::Part::nonbasic, row);
  changes = dual_changes.recycle<Position>();
  step_dual(1, row);
}

void Vertex::correct_reduced_cost(Var var, double value) {
  point_.reduced_costs[var] = value;
  point_.known_dual_feasible = false;
}

void Vertex::restore_costs() {
  if (!std::exchange(costs_changed_, false)) return;
  cost_ = lp_.cost;
  reduced_costs_stale_ = true;
}

void Vertex::set_tolerances(double primal, double dual) {
  primal_tolerance_ = primal;
  dual_tolerance_ = dual;
  restore_bounds();  // a value that was let past its bound may now be too far past it
  compute_dual_tolerances();
  values_stale_ = reduced_costs_stale_ = true;
}

double Vertex::primal_tolerance(Var var) const {
  return primal_tolerance_ * std::min(unscaled_allowance / lp_.unit[var], 1.0) + tightest_tolerance;
}

void Vertex::compute_dual_tolerances() {
  dual_tolerances_.resize(lp_.var_count());
  const double cost_factor = 1 / lp_.cost_unit;
  for (const Var var : lp_.vars()) {
    const double size = std::max(lp_.unit[var] * cost_factor, std::abs(lp_.cost[var]));
    dual_tolerances_[var] =
        dual_tolerance_ * std::min(unscaled_allowance * size, 1.0) + tightest_tolerance;
  }
}

BasicValue Vertex::make_basic_value(Var var, double value) const {
  const double tolerance = primal_tolerance(var);
  return {value, lower_[var] - tolerance - relative_bound_tolerance * std::abs(lower_[var]),
          upper_[var] + tolerance + relative_bound_tolerance * std::abs(upper_[var])};
}

void Vertex::set_basis(const VarVector<BasisStatus>& statuses) {
  wanted_.resize(lp_.var_count());
  for (const Var var : lp_.vars()) wanted_[var] = statuses[var] == BasisStatus::basic;
  if (tableau_.set_basis(wanted_)) reduced_costs_stale_ = true;
  for (const Var var : lp_.vars()) {
    if (!tableau_.is_basic(var)) {
      set_place(var, bound_toward(var, statuses[var] == BasisStatus::at_upper));
    }
  }
  values_stale_ = true;
  point_.known_dual_feasible = false;
  work_ += 5 * lp_.var_count();
}

void Vertex::copy_structural_values(double* values) const {
  std::copy_n(point_.values.data(), lp_.structural_count, values);
  for (const Position position : tableau_.positions()) {
    const Var var = tableau_.basic(position);
    if (var < lp_.structural_count) values[var] = basic(position).value;
  }
}

VarVector<BasisStatus> Vertex::statuses() const {
  VarVector<BasisStatus> result(lp_.var_count());
  for (const Var var : lp_.vars()) result[var] = status(var);
  return result;
}

// The bound on that side if it is finite, or else the other one, or else zero.
double Vertex::bound_toward(Var var, bool upper) const {
  if (upper_[var] < infinity && (upper || lower_[var] == -infinity)) return upper_[var];
  return lower_[var] > -infinity ? lower_[var] : 0;
}

void Vertex::set_place(Var var, double value) {
  const bool fixed = lower_[var] >= upper_[var];
  const int ways = static_cast<int>(value < upper_[var]) | static_cast<int>(value > lower_[var])
                                                               << 1;
  point_.values[var] = value;
  point_.freedoms[var] = fixed ? Freedom::none : static_cast<Freedom>(ways);
}

void Vertex::place(Var var, double value) {
  const double step = value - point_.values[var];
  set_place(var, value);
  if (value != lower_[var] && value != upper_[var] && value != 0) bounds_changed_ = true;
  if (step == 0 || values_stale_) return;
  moves_.add_multiple(step, lp_.column(var));
  point_.objective += step * reduced_cost(var);
  point_.distance += std::abs(step);
  work_ += 10 + 2 * lp_.column(var).size();
}

void Vertex::flip(Var var) {
  place(var, freedom(var) == Freedom::rise ? upper_[var] : lower_[var]);
}

const SparseVector<Position>& Vertex::apply_moves() {
  solved_.clear();
  if (moves_.count() == 0) return solved_;
  solved_ = tableau_.ftran(std::exchange(moves_, solved_.recycle<Row>()));
  for (const Position position : solved_.pattern())
    point_.basics[position].value -= solved_[position];
  return solved_;
}

void Vertex::update(const StopCondition& stop) {
  if (!tableau_.is_factorized()) factorize(stop);
  const bool recompute = values_stale_ || reduced_costs_stale_;
  if (values_stale_) {
    compute_values();
  } else {
    apply_moves();
  }
  if (reduced_costs_stale_) compute_reduced_costs();
  if (recompute) compute_objective();
}

void Vertex::refresh(const StopCondition& stop) {
  if (!tableau_.is_fresh()) factorize(stop);
  values_stale_ = reduced_costs_stale_ = true;
  update();
}

void Vertex::factorize(const StopCondition& stop) {
  for (const Var var : tableau_.factorize(stop)) {
    set_place(var, bound_toward(var, std::abs(upper_[var]) < std::abs(lower_[var])));
    values_stale_ = reduced_costs_stale_ = true;
  }
}

void Vertex::compute_values() {
  for (const Position position : tableau_.positions()) {
    point_.values[tableau_.basic(position)] = 0;
    point_.freedoms[tableau_.basic(position)] = Freedom::none;
  }
  moves_.clear();
  SparseVector<Row> rhs = solved_.recycle<Row>();
  for (const Var var : lp_.vars()) {
    if (point_.values[var] != 0) rhs.add_multiple(-point_.values[var], lp_.column(var));
  }
  solved_ = tableau_.ftran(std::move(rhs), SolvePurpose::solution);
  for (const Position position : tableau_.positions()) {
    point_.basics[position] = make_basic_value(tableau_.basic(position), solved_[position]);
  }
  point_.distance = 0;
  values_stale_ = false;
  work_ += lp_.var_count() + 8 * lp_.row_count();
}

void Vertex::compute_reduced_costs() {
  solved_.clear();
  for (const Position position : tableau_.positions()) {
    const double cost = cost_[tableau_.basic(position)];
    if (cost != 0) solved_.set(position, cost);
  }
  SparseVector<Row> duals = tableau_.btran(std::move(solved_), SolvePurpose::solution);
  point_.reduced_costs = cost_;
  tableau_.rows().subtract_product(duals, point_.reduced_costs.data());
  solved_ = duals.recycle<Position>();
  point_.known_dual_feasible = reduced_costs_stale_ = false;
  work_ += lp_.var_count() / 2 + 2 * lp_.row_count();
}

void Vertex::compute_objective() {
  double objective = 0;
  for (const Var var : lp_.vars()) objective += cost_[var] * point_.values[var];
  for (const Position position : tableau_.positions()) {
    objective += cost_[tableau_.basic(position)] * basic(position).value;
  }
  point_.objective = objective;
  work_ += lp_.var_count() + lp_.row_count();
}

bool Vertex::is_primal_feasible() const {
  return std::all_of(point_.basics.begin(), point_.basics.end(), [](const BasicValue& basic) {
    return basic.value >= basic.floor && basic.value <= basic.ceiling;
  });
}

bool Vertex::is_dual_feasible() {
  if (point_.known_dual_feasible) return true;
  work_ += lp_.var_count();
  for (const Var var : lp_.vars()) {
    if (is_attractive(var)) return false;
  }
  point_.known_dual_feasible = true;
  return true;
}

bool Vertex::may_have_drifted() const { return point_.distance > safe_distance; }

void Vertex::step_primal(Var entering, double step, const SparseVector<Position>& column) {
  for (const Position position : column.pattern()) {
    point_.basics[position].value -= step * column[position];
  }
  set_place(entering, point_.values[entering] + step);
  point_.objective += step * reduced_cost(entering);
  point_.distance += std::abs(step);
  work_ += column.count();
}

void Vertex::move_to_bound(Var var, double bound, const SparseVector<Position>& column) {
  step_primal(var, bound - point_.values[var], column);
  set_place(var, bound);
}

void Vertex::step_dual(double step, const TableauRow& row) {
  if (step == 0) return;
  for (const auto [var, value] : row) point_.reduced_costs[var] -= step * value;
  // The ratio test passes over tiny entries, which a long step makes count.
  if (std::abs(step) > 1) point_.known_dual_feasible = false;
  work_ += row.size();
}

void Vertex::exchange(Position position, Var entering, double pivot, double leaving_value,
                      double leaving_reduced_cost) {
  const Var leaving = tableau_.basic(position);
  tableau_.exchange(position, entering, pivot);
  point_.basics[position] = make_basic_value(entering, std::exchange(point_.values[entering], 0.0));
  point_.freedoms[entering] = Freedom::none;
  point_.reduced_costs[entering] = 0;
  set_place(leaving, leaving_value);
  point_.reduced_costs[leaving] = leaving_reduced_cost;
  if (leaving_value != lower_[leaving] && leaving_value != upper_[leaving]) bounds_changed_ = true;
  work_ += 100;
}

void Vertex::checkpoint() {
  update();
  if (tableau_.needs_refactorization()) refresh();
  tableau_.checkpoint();
  has_checkpoint_ = true;
  saved_point_ = point_;
  saved_basics_.resize(lp_.row_count());
  for (const Position position : tableau_.positions())
    saved_basics_[position] = tableau_.basic(position);
  saved_bounds_.clear();
}

void Vertex::rollback() {
  for (; !saved_bounds_.empty(); saved_bounds_.pop_back()) {
    const auto [var, lower, upper] = saved_bounds_.back();
    lower_[var] = lp_.lower[var] = lower;
    upper_[var] = lp_.upper[var] = upper;
  }
  moves_.clear();
  point_ = saved_point_;
  values_stale_ = reduced_costs_stale_ = false;
  work_ += lp_.var_count() / 2 + lp_.row_count();
  if (tableau_.rollback()) return;

  wanted_.assign(lp_.var_count(), false);
  for (const Var var : saved_basics_) wanted_[var] = true;
  tableau_.set_basis(wanted_);
  refresh();
  checkpoint();
}

void Vertex::release_checkpoint() {
  has_checkpoint_ = false;
  tableau_.release_checkpoint();
}

}  // namespace lp_solve
