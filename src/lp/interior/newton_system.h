// Solves for steps dx of the variables and dy of the duals, given a weight for each variable:
//
//   matrix' dy - weight dx = dual side,     matrix dx = primal side.
//
// The logicals are eliminated by hand, and fixed variables do not move. A small addition to the
// diagonal keeps the system quasi-definite, even if rows are dependent (Altman and Gondzio 1999).
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/cholesky/ldl_factor.h"
#include "linalg/sliced_matrix.h"
#include "lp/interior/factor_plan.h"
#include "lp/standard_form.h"
#include "util/stop_condition.h"
#include "util/thread_team.h"

namespace lp_solve {

// A number for each variable and for each row: a point (x, y), a step, or the two sides.
struct PrimalDual {
  explicit PrimalDual(const StandardForm& lp) : vars(lp.var_count()), rows(lp.row_count()) {}

  std::vector<double> vars;
  std::vector<double> rows;
};

class NewtonSystem {
 public:
  NewtonSystem(const StandardForm& lp, FactorPlan plan, ThreadTeam& team);

  // The weights must be positive. Returns false if it was stopped.
  bool factorize(const std::vector<double>& weights, double row_regularization,
                 const StopCondition& stop);
  // Replaces the two sides by the step.
  void solve(PrimalDual& sides);
  // Subtracts matrix' y from the variables' side, and matrix x from the rows'. Fixed structural
  // variables are left out.
  void subtract_products(const PrimalDual& point, PrimalDual& sides);

  const FactorCost& cost() const { return factor_.cost(); }
  std::int64_t work() const { return static_cast<std::int64_t>(work_); }

 private:
  const StandardForm& lp_;
  ThreadTeam& team_;
  SlicedMatrix matrix_;
  LdlFactor factor_;
  std::vector<double> inverse_logical_weights_;  // zero for an equation
  std::vector<double> nodes_;
  std::vector<double> products_;
  double work_;
};

}  // namespace lp_solve
