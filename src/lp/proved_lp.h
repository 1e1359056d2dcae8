// The answer to an LP as it was written, which owes nothing to a tolerance. Each number of the
// solution is the vertex's own, rounded once.
#pragma once

#include "lp/lp_status.h"
#include "lp/unscaled_lp.h"
#include "lp_solve/result.h"
#include "model/lp_solution.h"
#include "util/enclosure.h"

namespace lp_solve {

struct ProvedLp {
  ProvedLp() = default;
  explicit ProvedLp(LpStatus outcome) : status(outcome) {}
  // Makes room for a solution, which set_variable() then fills.
  ProvedLp(LpStatus outcome, const UnscaledLp& lp);

  void set_variable(const UnscaledLp& lp, Var var, BasisStatus place, const Enclosure& value,
                    double reduced_cost);

  LpStatus status = LpStatus::failed;  // or optimal, infeasible, unbounded or stopped

  // These are set for an optimum.
  LpSolution solution;
  ColVector<double> remainders;  // what rounding took from each value
  double objective = 0;
  double bound = -infinity;  // no feasible point has a lower objective
  double blur = 0;  // about how far the rounding of long numbers may have moved the optimum

  ColVector<double> ray;  // of an unbounded LP
  Statistics statistics;
};

}  // namespace lp_solve
