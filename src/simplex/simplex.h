// A resident LP solver. It keeps the scaled matrix, the factor and the edge weights between solves,
// so that a change of bounds or rows costs about as much as the pivots it causes. Everything that
// crosses this interface is unscaled, and signs follow model/lp_solution.h. A copy is an
// independent solver that goes on exactly as the original would.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "model/lp_solution.h"
#include "model/sparse_vector.h"
#include "model/stop_condition.h"

namespace lp_solve {

enum class LpStatus {
  optimal,
  infeasible,   // infeasibility_proof() says why
  unbounded,    // the values are feasible, and unbounded_ray() leads on from them
  cut_off,      // the optimum, if there is one, is above the cutoff; the duals prove it
  pivot_limit,  // objective() is an estimate, and proves nothing
  stopped,      // by the stop condition
  failed,       // numerical trouble that no recovery cured; proves nothing
};

struct LpLimits {
  double cutoff = infinity;
  std::int64_t pivots = std::numeric_limits<std::int64_t>::max();  // for this call
};

class Simplex {
 public:
  // Copies the linear relaxation: sets and semi-continuity are ignored. Starts from the slack
  // basis.
  Simplex(const Problem& problem, const SimplexOptions& options, std::uint64_t seed = 0,
          StopCondition stop = {});

  // Pivots and factorizations are reported only if the observer wants them. Null for none.
  void set_observer(Observer* observer);
  void set_tolerances(double primal, double dual);

  // Goes on from the current basis. The first call, if no basis was set, picks a method by shape.
  LpStatus solve(const LpLimits& limits = {});

  int row_count() const;
  int col_count() const;
  double lower(Col col) const;
  double upper(Col col) const;
  void set_bounds(Col col, double lower, double upper);  // crossed bounds make the LP infeasible
  void set_bounds(Row row, double lower, double upper);
  void set_costs(const ColVector<double>& costs, double offset);

  // New rows come last, and start basic.
  void add_rows(const RowMatrix& rows, const RowVector<double>& lower,
                const RowVector<double>& upper);
  // The other rows keep their order. Cheapest when the removed rows are basic.
  void remove_rows(const RowVector<bool>& removed);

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
  double objective() const;  // with the problem's cost offset
  double value(Col col) const;
  double activity(Row row) const;
  double reduced_cost(Col col) const;
  double dual(Row row) const;
  BasisStatus status(Col col) const;
  BasisStatus status(Row row) const;

  void copy_values(ColVector<double>& values) const;
  LpSolution solution() const;

  // Multipliers y, with the signs of duals, such that no x within its bounds meets
  // (y' matrix) x >= sum of y[row] * (y[row] > 0 ? row_lower : row_upper). Empty if bounds cross.
  void infeasibility_proof(std::vector<Entry<Row>>& multipliers) const;
  ColVector<double> unbounded_ray() const;

  // The tableau of the last solve. The basis has one position for each row.
  Variable basic_variable(Row position) const;
  // Multipliers y such that the identity y' (matrix x - activities) = 0 has coefficient 1 on the
  // position's basic variable and 0 on the other basic ones.
  void inverse_row(Row position, std::vector<Entry<Row>>& multipliers);
  // For each position, how its basic variable moves when a nonbasic variable rises by 1.
  void edge_direction(Variable nonbasic, std::vector<Entry<Row>>& rates);
  // An estimate of the squared length of the position's scaled inverse row.
  double edge_weight(Row position) const;

  ScaleFactors scale_factors() const;
  std::int64_t pivots() const;  // since construction
  std::int64_t work() const;    // counted operations, each of roughly a nanosecond
};

}  // namespace lp_solve
