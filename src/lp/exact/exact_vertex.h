// A basis of an LP and its values, in exact arithmetic. After every change, matrix x = 0 holds,
// with each nonbasic variable at its bound. Each vector has an entry for every variable.
#pragma once

#include <optional>
#include <vector>

#include "lp/exact/exact_solution.h"
#include "lp/exact/lifting_solver.h"

namespace lp_solve {

class ExactVertex {
 public:
  // The count of basic variables must be right. Logicals take the place of dependent ones. Once
  // must_stop() is true, no result means anything.
  ExactVertex(const IntegralLp& lp, VarVector<BasisStatus> statuses, std::int64_t work_limit,
              const StopCondition& stop);

  bool must_stop() const { return solver_.must_stop(); }

  const IntegralLp& lp() const { return lp_; }
  const std::vector<Var>& basics() const { return basics_; }
  const VarVector<BasisStatus>& statuses() const { return statuses_; }
  bool is_basic(Var var) const { return statuses_[var] == BasisStatus::basic; }
  const RationalVector& values() const { return values_; }
  // Returns the side whose bound the variable has passed, if any.
  std::optional<Side> broken_side(Var var) const { return broken_sides_[var]; }
  bool is_feasible() const;
  // Says whether a nonbasic variable can leave its place towards this side.
  bool can_move(Var var, Side side) const;

  // Takes the entries of the nonbasic variables, and solves for the basic ones.
  RationalVector complete(RationalVector moves);
  // Returns how all variables change as the nonbasic one rises by 1.
  RationalVector edge_of(Var var) { return complete(RationalVector::unit(lp_.var_count(), var)); }
  // Returns the sum of rows whose coefficients on the basic variables are those of the target.
  RationalVector sum_of_rows(const RationalVector& target);
  RationalVector reduced_costs_of(const RationalVector& costs);

  // These two leave a nonbasic variable at this side.
  void exchange(Var entering, Var leaving, Side side);
  void flip(Var var, Side side);
  // Call this after a change to the LP's bounds.
  void compute_values();

  ExactSolution as_optimum(RationalVector reduced_costs) const;
  std::int64_t work() const { return solver_.work(); }

 private:
  void factorize();
  void count_pass(const RationalVector& result);

  const IntegralLp& lp_;
  VarVector<BasisStatus> statuses_;
  std::vector<Var> basics_;
  LiftingSolver solver_;
  RationalVector values_;
  VarVector<std::optional<Side>> broken_sides_;
};

}  // namespace lp_solve
