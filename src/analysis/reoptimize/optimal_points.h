// Between the searches that choose among optima. A row that holds an objective needs some slack,
// and the next search uses it up. So only the discrete choices of its solution are kept, and the
// continuous columns come from an LP with no such row.
#pragma once

#include "analysis/reoptimize/preferences.h"
#include "analysis/reoptimize/reoptimizer.h"

namespace lp_solve {

struct Point {
  double objective = 0;
  ColVector<double> values;
  RowVector<double> activities;
};

// Returns the preferred point with the discrete choices of a solution, or that solution itself if
// its LP has no exact answer.
Point exact_point(const Problem& problem, const Preferences& preferences,
                  const ColVector<double>& values, Reoptimizer& reoptimizer);

// Adds a row that keeps the objective at least as good as it is at these values.
Problem with_objective_held(Problem problem, const ColVector<double>& values);

}  // namespace lp_solve
