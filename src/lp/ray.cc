#include "lp/ray.h"

#include <cmath>
#include <utility>

#include "lp/driver.h"
#include "lp/proof/prover.h"
#include "model/statistics.h"

namespace lp_solve {

Problem recession_cone(Problem problem) {
  const auto at_zero = [](double limit) { return std::isinf(limit) ? limit : 0; };
  for (const Row row : problem.rows()) {
    problem.row_lower[row] = at_zero(problem.row_lower[row]);
    problem.row_upper[row] = at_zero(problem.row_upper[row]);
  }
  for (const Col col : problem.cols()) {
    problem.col_lower[col] = at_zero(problem.col_lower[col]);
    problem.col_upper[col] = at_zero(problem.col_upper[col]);
  }
  return problem;
}

bool may_have_ray(const Problem& problem) {
  for (const Col col : problem.cols()) {
    const double cost = problem.cost[col];
    if (cost != 0 && std::isinf(cost > 0 ? problem.col_lower[col] : problem.col_upper[col]))
      return true;
  }
  return false;
}

std::optional<ColVector<double>> find_ray(const Problem& problem, const StopCondition& stop,
                                          Statistics& statistics) {
  if (!may_have_ray(problem)) return std::nullopt;
  const Problem cone = recession_cone(problem);
  Simplex lp(cone, {}, 0, stop);
  const LpStatus status = solve_lp(lp);
  ProvedLp proved = prove_lp(cone, claim_of(lp, status), {}, stop);
  statistics += proved.statistics + Statistics{.pivots = lp.pivots(), .work = lp.work()};
  if (proved.status != LpStatus::unbounded) return std::nullopt;
  return std::move(proved.ray);
}

}  // namespace lp_solve
