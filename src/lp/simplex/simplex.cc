#include "lp/simplex/simplex.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "lp/scaling.h"

namespace lp_solve {

Simplex::Simplex(const Problem& problem, const SimplexOptions& options, std::uint64_t seed,
                 StopCondition stop)
    : engine_(StandardForm(problem, choose_scale_factors(problem, options.scaling)), options, seed,
              stop),
      cost_offset_(problem.cost_offset) {
  for (const Var var : lp().vars()) crossed_count_ += static_cast<int>(is_crossed(var));
}

void Simplex::set_observer(Observer* observer) { engine_.monitor().set_observer(observer); }

void Simplex::set_tolerances(double primal, double dual) {
  engine_.vertex().set_tolerances(primal, dual);
}

void Simplex::tighten_tolerances(double at_most) {
  set_tolerances(std::min(vertex().base_primal_tolerance(), at_most),
                 std::min(vertex().base_dual_tolerance(), at_most));
}

LpStatus Simplex::solve(const LpLimits& limits) {
  assert(has_basis_);
  const auto go_on = [](Engine& engine, const LpLimits& scaled) {
    return engine.solve(scaled, SimplexMethod::automatic, Distance::near);
  };
  return solve_by(go_on, limits);
}

LpStatus Simplex::solve_by(Method method, const LpLimits& limits) {
  if (crossed_count_ > 0) return LpStatus::infeasible;
  has_basis_ = true;
  return method(engine_, {(limits.cutoff - cost_offset_) / lp().cost_unit, limits.pivots});
}

LpStatus Simplex::solve_with_tight_dual_tolerance(const LpLimits& limits) {
  const double primal = vertex().base_primal_tolerance();
  const double dual = vertex().base_dual_tolerance();
  set_tolerances(primal, 0);
  const LpStatus status = solve({.pivots = row_count() + 100});
  set_tolerances(primal, dual);
  return status == LpStatus::unbounded ? status : solve(limits);
}

bool Simplex::is_crossed(Var var) const {
  const double lower = lp().lower[var];
  const double upper = lp().upper[var];
  return lower > upper + vertex().primal_tolerance(var) || lower == infinity || upper == -infinity;
}

void Simplex::set_var_bounds(Var var, double lower, double upper) {
  lower /= lp().unit[var];
  upper /= lp().unit[var];
  if (lower == lp().lower[var] && upper == lp().upper[var]) return;
  crossed_count_ -= static_cast<int>(is_crossed(var));
  engine_.vertex().set_bounds(var, lower, upper);
  crossed_count_ += static_cast<int>(is_crossed(var));
}

void Simplex::set_costs(const ColVector<double>& costs, double offset) {
  const ScaleFactors factors = scale_factors();
  const double factor = is_scaled() ? choose_objective_factor(costs, factors.cols) : 1;
  VarVector<double> scaled(lp().var_count());
  for (const Col col : costs.indices())
    scaled[var_of(col)] = costs[col] * factors.cols[col] * factor;
  engine_.vertex().set_costs(scaled, 1 / factor);
  cost_offset_ = offset;
}

void Simplex::add_rows(const RowMatrix& rows, const RowVector<double>& lower,
                       const RowVector<double>& upper) {
  exchange_rows(RowVector<bool>(row_count()), rows, lower, upper);
  engine_.vertex().update();
}

void Simplex::remove_rows(const RowVector<bool>& removed) {
  exchange_rows(removed, {}, {}, {});
  engine_.vertex().update();
}

void Simplex::exchange_rows(const RowVector<bool>& removed, const RowMatrix& added,
                            const RowVector<double>& lower, const RowVector<double>& upper) {
  const bool removes = std::find(removed.begin(), removed.end(), true) != removed.end();
  if (!removes && added.line_count() == 0) return;
  statuses_.clear();
  for (const Var var : lp().structurals()) statuses_.push_back(vertex().status(var));
  for (const Row row : lp().rows()) {
    if (!removed[row]) statuses_.push_back(status(row));
  }
  StandardForm changed = lp();
  if (removes) {
    engine_.dual_pricing().remove_rows(lp(), removed);
    changed.remove_rows(removed);
  }
  if (added.line_count() > 0) changed.add_rows(added, lower, upper, is_scaled());
  statuses_.resize(changed.var_count(), BasisStatus::basic);
  engine_.monitor().charge(0, 4 * std::int64_t{changed.matrix->nonzero_count()});
  engine_.vertex().reload(std::move(changed), statuses_);
  crossed_count_ = 0;
  for (const Var var : lp().vars()) crossed_count_ += static_cast<int>(is_crossed(var));
}

Basis Simplex::basis() const {
  Basis result{ColVector<BasisStatus>(col_count()), RowVector<BasisStatus>(row_count())};
  for (const Col col : result.cols.indices()) result.cols[col] = status(col);
  for (const Row row : result.rows.indices()) result.rows[row] = status(row);
  return result;
}

void Simplex::set_basis(const Basis& basis) {
  statuses_.assign(lp().var_count(), BasisStatus::basic);
  for (const Col col : IndexRange<Col>(col_count())) {
    statuses_[var_of(col)] = col < basis.cols.size() ? basis.cols[col] : BasisStatus::at_lower;
  }
  for (const Row row : IndexRange<Row>(std::min(row_count(), basis.rows.size()))) {
    statuses_[var_of(row)] = basis.rows[row];
  }
  engine_.vertex().set_basis(statuses_);
  engine_.dual_pricing().release(lp().var_count());
  has_basis_ = true;
}

void Simplex::checkpoint() {
  engine_.vertex().checkpoint();
  engine_.dual_pricing().checkpoint();
  saved_crossed_count_ = crossed_count_;
}

void Simplex::rollback() {
  engine_.vertex().rollback();
  engine_.dual_pricing().rollback();
  crossed_count_ = saved_crossed_count_;
}

void Simplex::release_checkpoint() { engine_.vertex().release_checkpoint(); }

void Simplex::copy_values(ColVector<double>& values) const {
  values.resize(col_count());
  vertex().copy_structural_values(values.data());
  for (const Col col : values.indices()) values[col] *= lp().unit[var_of(col)];
}

LpSolution Simplex::solution() const {
  LpSolution result{.values = {},
                    .activities = RowVector<double>(row_count()),
                    .reduced_costs = ColVector<double>(col_count()),
                    .duals = RowVector<double>(row_count()),
                    .basis = basis()};
  copy_values(result.values);
  for (const Col col : result.values.indices()) result.reduced_costs[col] = reduced_cost(col);
  for (const Row row : lp().rows()) {
    result.activities[row] = activity(row);
    result.duals[row] = dual(row);
  }
  return result;
}

LpSolution Simplex::approximation() const {
  const auto& [values, reduced_costs] = engine_.approximation();
  LpSolution result;
  for (const Var var : values.indices()) {
    const double reduced_cost = reduced_costs[var] * lp().cost_unit / lp().unit[var];
    if (var >= col_count()) {
      result.duals.push_back(reduced_cost);
    } else {
      result.values.push_back(values[var] * lp().unit[var]);
      result.reduced_costs.push_back(reduced_cost);
    }
  }
  return result;
}

void Simplex::infeasibility_proof(std::vector<Entry<Row>>& multipliers) const {
  multipliers.clear();
  if (crossed_count_ > 0) return;
  const SparseVector<Row>& proof = engine_.infeasibility_proof();
  for (const Row row : proof.pattern()) {
    const Var logical = var_of(row);
    // A multiplier that presses on a missing bound is round-off, or the proof would not have held.
    if (std::isinf(proof[row] > 0 ? lp().lower[logical] : lp().upper[logical])) continue;
    multipliers.push_back({row, proof[row] / lp().unit[logical]});
  }
}

ColVector<double> Simplex::unbounded_ray() const {
  ColVector<double> ray(col_count());
  for (const Col col : ray.indices()) {
    ray[col] = engine_.unbounded_ray()[var_of(col)] * lp().unit[var_of(col)];
  }
  return ray;
}

Variable Simplex::basic_variable(Position position) const {
  return lp().variable_of(vertex().tableau().basic(position));
}

RevisedTableau& Simplex::ready_tableau() {
  engine_.vertex().update();
  return engine_.vertex().tableau();
}

void Simplex::inverse_row(Position position, std::vector<Entry<Row>>& multipliers) {
  RevisedTableau& tableau = ready_tableau();
  if (inverse_row_.dimension() != row_count()) inverse_row_.reset(row_count());
  tableau.compute_inverse_row(position, inverse_row_);
  const double basic_unit = lp().unit[tableau.basic(position)];
  multipliers.clear();
  for (const Row row : inverse_row_.pattern()) {
    multipliers.push_back({row, inverse_row_[row] * basic_unit / lp().unit[var_of(row)]});
  }
}

void Simplex::edge_direction(Variable nonbasic, std::vector<Entry<Position>>& rates) {
  RevisedTableau& tableau = ready_tableau();
  const Var var = lp().var_of(nonbasic);
  if (column_.dimension() != row_count()) column_.reset(row_count());
  tableau.compute_column(var, column_);
  rates.clear();
  for (const Position position : column_.pattern()) {
    rates.push_back(
        {position, -column_[position] * lp().unit[tableau.basic(position)] / lp().unit[var]});
  }
}

ScaleFactors Simplex::scale_factors() const {
  ScaleFactors factors;
  factors.objective = 1 / lp().cost_unit;
  for (const Var var : lp().structurals()) factors.cols.push_back(lp().unit[var]);
  for (const Row row : lp().rows()) factors.rows.push_back(1 / lp().unit[var_of(row)]);
  return factors;
}

}  // namespace lp_solve
