#include "lp/restricted_lp.h"

#include "lp/driver.h"
#include "lp/proof/prover.h"
#include "model/free_part.h"
#include "model/statistics.h"
#include "model/tolerances.h"

namespace lp_solve {

std::optional<ColVector<double>> solve_restricted_lp(const Problem& problem,
                                                     const ColumnBounds& bounds,
                                                     const StopCondition& stop,
                                                     Statistics& statistics) {
  statistics.work += 10 * std::int64_t{problem.matrix.nonzero_count()};
  const std::optional<FreePart> part = free_part_of(problem, bounds);
  if (!part) return std::nullopt;

  const SimplexOptions usual;
  Simplex lp(part->problem, usual, 0, stop);
  lp.set_tolerances(negligible_violation, usual.dual_tolerance);
  LpStatus status = solve_lp(lp);
  if (status == LpStatus::infeasible || status == LpStatus::failed) {
    lp.set_tolerances(usual.primal_tolerance, usual.dual_tolerance);
    status = solve_lp(lp);
  }
  // The simplex's own point serves only where there is no exact one.
  const LpClaim claim = claim_of(lp, status);
  const ProvedLp proved =
      prove_lp(part->problem, claim,
               {.accepts_gap = true, .last_resort_work = last_resort_work_in_a_search}, stop);
  statistics += proved.statistics + Statistics{.pivots = lp.pivots(), .work = lp.work()};
  if (proved.status != LpStatus::optimal && status != LpStatus::optimal) return std::nullopt;
  const LpSolution& found = proved.status == LpStatus::optimal ? proved.solution : claim.solution;
  return part->expand(found.values);
}

}  // namespace lp_solve
