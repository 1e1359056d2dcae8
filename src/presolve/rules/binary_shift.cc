// An integer column with two values is shifted to 0 and 1, so that the search sees a binary.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {

void shift_binaries(Reducer& reducer) {
  const WorkingProblem& problem = reducer.problem();
  for_each_column(reducer, [&](Col col) {
    const double lower = problem.bounds(col).lower;
    if (is_binary(problem, col) && lower != 0) reducer.change_variable(col, 1, lower);
  });
}

}  // namespace lp_solve::presolving
