// A column whose bounds are equal is a constant.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {

void remove_fixed_column(Reducer& reducer, Col col) {
  const WorkingProblem& problem = reducer.problem();
  const double width = problem.bounds(col).width();
  if (width > negligible_violation) return;
  if (width > 0) {
    // Bounds that round-off has kept apart count as equal, if nothing can tell the difference.
    double weight = std::abs(problem.cost(col));
    for (const auto [row, value] : problem[col]) {
      weight = std::max(weight, std::abs(value) / scaled_to_row(problem, row, 1));
    }
    reducer.work().charge(problem[col].size());
    if (width * weight > negligible_violation / 100) return;
  }
  reducer.remove_fixed(col);
}

}  // namespace lp_solve::presolving
