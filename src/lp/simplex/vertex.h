// A basis of an LP together with its solution. After update(), and after every step:
//
//   matrix x = 0, with each nonbasic variable where it was placed, and
//   reduced cost = cost - matrix' y, which is zero for each basic variable.
//
// The algorithms may swap in other bounds and costs, to perturb or for a first phase. These
// "working" ones are all that they see, until the LP's own are restored.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

#include "lp/simplex/revised_tableau.h"
#include "lp/standard_form.h"
#include "lp_solve/basis.h"
#include "model/tolerances.h"

namespace lp_solve {

// The ways in which a nonbasic variable may leave its place. A basic or fixed one has none.
enum class Freedom : std::uint8_t { none = 0, rise = 1, fall = 2, both = 3 };

// Whether it allows a move with the sign of `direction`.
inline bool allows(Freedom freedom, double direction) {
  return (static_cast<int>(freedom) >> static_cast<int>(direction < 0) & 1) != 0;
}

// A basic variable's value, between its working bounds widened by its tolerance.
struct BasicValue {
  double value;
  double floor;
  double ceiling;

  // Written so that it compiles without a branch.
  double excess() const {
    const double beyond = std::max(floor - value, value - ceiling);
    return std::bit_cast<double>(std::max(std::bit_cast<std::int64_t>(beyond), std::int64_t{0}));
  }
};

class Vertex {
 public:
  Vertex(StandardForm lp, const SimplexOptions& options);

  const StandardForm& lp() const { return lp_; }
  RevisedTableau& tableau() { return tableau_; }
  const RevisedTableau& tableau() const { return tableau_; }

  // Changing the LP or the basis. The solution is out of date until update().
  void set_bounds(Var var, double lower, double upper);
  void set_costs(const VarVector<double>& costs, double cost_unit);
  void set_tolerances(double primal, double dual);
  void set_basis(const VarVector<BasisStatus>& statuses);
  void reload(StandardForm lp, const VarVector<BasisStatus>& statuses);
  // A stop in a long factorization leaves a simpler basis, so only a solve may pass one.
  void update(const StopCondition& stop = {});
  // Factorizes, and computes the solution from nothing.
  void refresh(const StopCondition& stop = {});

  double lower(Var var) const { return lower_[var]; }
  double upper(Var var) const { return upper_[var]; }
  double cost(Var var) const { return cost_[var]; }
  double value(Var var) const {
    return tableau_.is_basic(var) ? basic(tableau_.position(var)).value : point_.values[var];
  }
  void copy_structural_values(double* values) const;
  const BasicValue& basic(Position position) const { return point_.basics[position]; }
  double reduced_cost(Var var) const { return point_.reduced_costs[var]; }  // if nonbasic
  Freedom freedom(Var var) const { return point_.freedoms[var]; }
  BasisStatus status(Var var) const;
  VarVector<BasisStatus> statuses() const;
  double objective() const { return point_.objective; }

  // Tolerances are tightened for a variable whose scaling would let too much through.
  double primal_tolerance(Var var) const;
  double dual_tolerance(Var var) const { return dual_tolerances_[var]; }
  double base_primal_tolerance() const { return primal_tolerance_; }
  double base_dual_tolerance() const { return dual_tolerance_; }
  // Whether moving the variable would lower the objective.
  bool is_attractive(Var var) const {
    return (static_cast<int>(allows(freedom(var), -reduced_cost(var))) &
            static_cast<int>(std::abs(reduced_cost(var)) > dual_tolerance(var))) != 0;
  }
  bool is_primal_feasible() const;
  bool is_dual_feasible();
  // Whether steps so long were taken since the last refresh that the values may have lost accuracy.
  bool may_have_drifted() const;

  // Working bounds and costs.
  void use_bounds(Var var, double lower, double upper);
  void widen_to_value(Position position);  // if the basic variable is infeasible
  void use_cost(Var var, double cost);
  void restore_bounds();
  void restore_costs();
  bool has_own_costs() const { return !costs_changed_; }
  // `changes` comes back empty. `row` then lists the reduced costs that have changed.
  void add_to_basic_costs(SparseVector<Position>& changes, TableauRow& row);
  void correct_reduced_cost(Var var, double value);

  // Moves of nonbasic variables are gathered, and reach the basic ones in one solve.
  void place(Var var, double value);
  void flip(Var var);
  const SparseVector<Position>& apply_moves();  // the result lists the positions that changed

  // The parts of a pivot.
  void step_primal(Var entering, double step, const SparseVector<Position>& column);
  void move_to_bound(Var var, double bound, const SparseVector<Position>& column);
  void step_dual(double step, const TableauRow& row);
  void exchange(Position position, Var entering, double pivot, double leaving_value,
                double leaving_reduced_cost);

  void checkpoint();
  void rollback();
  void release_checkpoint();

  std::int64_t work() const { return work_ + tableau_.work(); }

 private:
  struct Point {
    VarVector<double> values;  // zero for a basic variable
    VarVector<double> reduced_costs;
    VarVector<Freedom> freedoms;
    PositionVector<BasicValue> basics;
    double objective = 0;
    double distance = 0;  // travelled since the values were computed
    bool known_dual_feasible = false;
  };
  struct OldBounds {
    Var var;
    double lower;
    double upper;
  };

  void load();
  void change_bounds(Var var, double lower, double upper);
  double bound_toward(Var var, bool upper) const;
  void set_place(Var var, double value);
  BasicValue make_basic_value(Var var, double value) const;
  void compute_dual_tolerances();
  void factorize(const StopCondition& stop);
  void compute_values();
  void compute_reduced_costs();
  void compute_objective();

  StandardForm lp_;
  RevisedTableau tableau_;
  VarVector<double> lower_;
  VarVector<double> upper_;
  VarVector<double> cost_;
  bool bounds_changed_ = false;
  bool costs_changed_ = false;

  double primal_tolerance_;
  double dual_tolerance_;
  VarVector<double> dual_tolerances_;

  Point point_;
  bool values_stale_ = true;
  bool reduced_costs_stale_ = true;
  SparseVector<Row> moves_;  // the matrix times the moves not yet applied
  SparseVector<Position> solved_;
  VarVector<bool> wanted_;

  bool has_checkpoint_ = false;
  Point saved_point_;
  PositionVector<Var> saved_basics_;
  std::vector<OldBounds> saved_bounds_;

  std::int64_t work_ = 0;
};

inline BasisStatus Vertex::status(Var var) const {
  if (tableau_.is_basic(var)) return BasisStatus::basic;
  switch (freedom(var)) {
    case Freedom::rise:
      return BasisStatus::at_lower;
    case Freedom::fall:
      return BasisStatus::at_upper;
    case Freedom::both:
      return BasisStatus::at_zero;
    case Freedom::none:
      break;
  }
  return reduced_cost(var) < 0 ? BasisStatus::at_upper : BasisStatus::at_lower;
}

}  // namespace lp_solve
