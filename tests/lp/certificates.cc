#include "lp/certificates.h"

#include <cmath>

#include "model/check.h"

namespace lp_solve {
namespace {

bool proves_infeasibility(const Problem& problem, const std::vector<Entry<Row>>& proof) {
  RowVector<double> multipliers(problem.row_count());
  double needed = 0;
  for (const auto [row, multiplier] : proof) {
    multipliers[row] = multiplier;
    needed += multiplier * (multiplier > 0 ? problem.row_lower[row] : problem.row_upper[row]);
  }
  double reachable = 0;
  for (const Col col : problem.cols()) {
    const double coefficient = problem.matrix[col].dot(multipliers);
    if (std::abs(coefficient) < 1e-9) continue;
    reachable += coefficient * (coefficient > 0 ? problem.col_upper[col] : problem.col_lower[col]);
  }
  return reachable < needed - 1e-9;
}

}  // namespace

testing::AssertionResult is_certified(const Problem& problem, const Simplex& simplex,
                                      LpStatus status) {
  const LpSolution solution = simplex.solution();
  bool certified = false;
  if (status == LpStatus::optimal) {
    certified = is_optimal(problem, solution.values, solution.duals) &&
                std::abs(objective_value(problem, solution.values) - simplex.objective()) < 1e-6;
  } else if (status == LpStatus::infeasible) {
    std::vector<Entry<Row>> proof;
    simplex.infeasibility_proof(proof);
    certified = proves_infeasibility(problem, proof);
  } else if (status == LpStatus::unbounded) {
    certified = meets_rows_and_bounds(problem, solution.values) &&
                is_improving_ray(problem, simplex.unbounded_ray());
  }
  if (certified) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no certificate for status " << static_cast<int>(status);
}

}  // namespace lp_solve
