// A resident LP solver. It keeps the scaled matrix, the factor and the edge weights between solves,
// so that a change of bounds or rows costs about as much as the pivots it causes. Everything that
// crosses this interface is unscaled, and signs follow model/lp_solution.h. A copy is an
// independent solver that goes on exactly as the original would.
#pragma once

#include <cstdint>
#include <vector>

#include "lp/lp_status.h"
#include "lp/simplex/engine.h"
#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "model/lp_solution.h"
#include "util/stop_condition.h"

namespace lp_solve {

class Simplex {
 public:
  // Copies the linear relaxation: sets and semi-continuity are ignored. Starts from the slack
  // basis.
  Simplex(const Problem& problem, const SimplexOptions& options, std::uint64_t seed = 0,
          StopCondition stop = {});

  // Pivots and factorizations are reported only if the observer wants them. Null for none.
  void set_observer(Observer* observer);
  // Solves end as stopped once the work since construction is well past this.
  void stop_after(std::int64_t work) { engine_.monitor().set_work_limit(work); }
  std::int64_t work_limit() const { return engine_.monitor().work_limit(); }
  // A solve from scratch may use so many. It never changes the result.
  void set_threads(ThreadLimit threads) { engine_.set_threads(threads); }
  void set_tolerances(double primal, double dual);
  void tighten_tolerances(double at_most);

  // False until a basis is set or a solve has run. Until then, solve through lp/driver.h.
  bool has_basis() const { return has_basis_; }
  // Goes on from the current basis, by the dual or the primal simplex.
  LpStatus solve(const LpLimits& limits = {});
  // Lets a method work on the scaled LP, with limits in scaled terms. It must leave a basis.
  using Method = LpStatus (*)(Engine& engine, const LpLimits& limits);
  LpStatus solve_by(Method method, const LpLimits& limits);

  // Goes on with no dual tolerance but round-off, as far as that works, and then as solve() does.
  LpStatus solve_with_tight_dual_tolerance(const LpLimits& limits = {});

  int row_count() const { return lp().row_count(); }
  int col_count() const { return lp().structural_count; }
  double lower(Col col) const { return lp().lower[var_of(col)] * lp().unit[var_of(col)]; }
  double upper(Col col) const { return lp().upper[var_of(col)] * lp().unit[var_of(col)]; }
  // Crossed bounds make the LP infeasible.
  void set_bounds(Col col, double lower, double upper) {
    set_var_bounds(var_of(col), lower, upper);
  }
  void set_bounds(Row row, double lower, double upper) {
    set_var_bounds(var_of(row), lower, upper);
  }
  void set_costs(const ColVector<double>& costs, double offset);

  // New rows come last, and start basic.
  void add_rows(const RowMatrix& rows, const RowVector<double>& lower,
                const RowVector<double>& upper);
  // The other rows keep their order. Cheapest when the removed rows are basic.
  void remove_rows(const RowVector<bool>& removed);
  // Both at once, and with no factorization, so the solution is out of date until the next solve.
  void exchange_rows(const RowVector<bool>& removed, const RowMatrix& added,
                     const RowVector<double>& lower, const RowVector<double>& upper);

  Basis basis() const;
  // Rows past the end of `basis.rows` are basic. A wrong count or a singular basis is repaired.
  void set_basis(const Basis& basis);

  // For strong branching: after checkpoint(), change column bounds and solve a few dozen pivots;
  // rollback() restores bounds, basis, factor and solution, and may be called any number of times.
  // Rows, costs and the basis may not be set until release_checkpoint(), which keeps the state as
  // it is.
  void checkpoint();
  void rollback();
  void release_checkpoint();

  // The solution at which the last solve ended. Each of these takes constant time.
  double objective() const { return vertex().objective() * lp().cost_unit + cost_offset_; }
  double value(Col col) const { return value_of(var_of(col)); }
  double activity(Row row) const { return value_of(var_of(row)); }
  double reduced_cost(Col col) const { return reduced_cost_of(var_of(col)); }
  double dual(Row row) const { return reduced_cost_of(var_of(row)); }
  BasisStatus status(Col col) const { return vertex().status(var_of(col)); }
  BasisStatus status(Row row) const { return vertex().status(var_of(row)); }

  void copy_values(ColVector<double>& values) const;
  LpSolution solution() const;
  // While a solve from scratch is running, or after it was stopped, it may have a point that is
  // nearly optimal. That has values, reduced costs and duals, but no basis.
  bool has_approximation() const { return !engine_.approximation().values.empty(); }
  LpSolution approximation() const;

  // Multipliers y, with the signs of duals, such that no x within its bounds meets
  // (y' matrix) x >= sum of y[row] * (y[row] > 0 ? row_lower : row_upper). Empty if bounds cross.
  void infeasibility_proof(std::vector<Entry<Row>>& multipliers) const;
  ColVector<double> unbounded_ray() const;

  // The tableau of the last solve. The basis has as many positions as the LP has rows.
  IndexRange<Position> positions() const { return vertex().tableau().positions(); }
  Variable basic_variable(Position position) const;
  // Multipliers y such that the identity y' (matrix x - activities) = 0 has coefficient 1 on the
  // position's basic variable and 0 on the other basic ones.
  void inverse_row(Position position, std::vector<Entry<Row>>& multipliers);
  // For each position, how its basic variable moves when a nonbasic variable rises by 1.
  void edge_direction(Variable nonbasic, std::vector<Entry<Position>>& rates);
  // An estimate of the squared length of a basic variable's scaled inverse row.
  double edge_weight(Variable basic) const {
    const Var var = lp().var_of(basic);
    return engine_.dual_pricing().weight_of(var, vertex().tableau().position(var));
  }
  // Right after set_basis(). Steepest edge takes far fewer pivots from true weights.
  void set_edge_weight(Variable basic, float weight) {
    engine_.dual_pricing().remember(lp().var_of(basic), weight);
  }

  ScaleFactors scale_factors() const;
  // Returns the activity that 1 in the scaled row stands for.
  double unit(Row row) const { return lp().unit[var_of(row)]; }
  // Computes the solution of the current basis, with no pivot, whether or not it is optimal.
  void evaluate_basis() { engine_.vertex().update(); }
  // For a proof, which needs the evidence in scaled terms.
  const Engine& engine() const { return engine_; }
  // Since construction.
  std::int64_t pivots() const { return engine_.monitor().pivots(); }
  // Counted operations, each of roughly a nanosecond.
  std::int64_t work() const { return engine_.work(); }

 private:
  const StandardForm& lp() const { return engine_.lp(); }
  const Vertex& vertex() const { return engine_.vertex(); }
  static Var var_of(Col col) { return StandardForm::structural(col); }
  Var var_of(Row row) const { return lp().logical(row); }
  bool is_scaled() const { return engine_.options().scaling.method != ScalingMethod::none; }

  double value_of(Var var) const { return vertex().value(var) * lp().unit[var]; }
  double reduced_cost_of(Var var) const {
    if (vertex().tableau().is_basic(var)) return 0;
    return vertex().reduced_cost(var) * lp().cost_unit / lp().unit[var];
  }
  bool is_crossed(Var var) const;
  void set_var_bounds(Var var, double lower, double upper);
  RevisedTableau& ready_tableau();

  Engine engine_;
  double cost_offset_;
  bool has_basis_ = false;
  int crossed_count_ = 0;
  int saved_crossed_count_ = 0;
  VarVector<BasisStatus> statuses_;
  SparseVector<Row> inverse_row_;
  SparseVector<Position> column_;
};

}  // namespace lp_solve
