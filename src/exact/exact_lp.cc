#include "exact/exact_lp.h"

#include <utility>

#include "lp/driver.h"
#include "lp/proof/exact_prover.h"
#include "model/statistics.h"
#include "model/tolerances.h"
#include "presolve/presolve.h"

namespace lp_solve {

ExactSolution solve_exact_lp(const ExactProblem& problem, const StopCondition& stop) {
  const Problem rounded = problem.rounded();
  const Presolved presolved = presolve(rounded, {.only_proposes_basis = true}, stop);
  Simplex simplex(presolved.problem, {}, 0, stop);
  simplex.tighten_tolerances(negligible_violation);
  const LpStatus status = solve_lp(simplex);
  if (stop.reached()) return {.status = LpStatus::stopped};

  LpClaim claim{status == LpStatus::optimal ? status : LpStatus::failed,
                presolved.postsolve.restore_solution(rounded, simplex.solution())};
  ExactSolution solution = prove_exactly(problem, rounded, std::move(claim), stop);
  solution.statistics += {.pivots = simplex.pivots(), .work = presolved.work + simplex.work()};
  return solution;
}

}  // namespace lp_solve
