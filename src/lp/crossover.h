// Turns an approximate solution into a basis (Megiddo 1991; Bixby and Saltzman 1994).
//
// The working bounds and costs are first bent until the solution is exactly optimal. The first
// basis is crashed from the variables that lie between their bounds. Then each other such variable
// is pushed to a bound or into the basis, and each basic
// variable's reduced cost is pushed to zero or the variable out of the basis. Neither push disturbs
// optimality, and each takes at most one pivot.
#pragma once

#include "lp/simplex/approximate_solution.h"
#include "lp/simplex/pivot_monitor.h"
#include "lp/simplex/vertex.h"

namespace lp_solve {

// Leaves the LP's own bounds, and working costs for which the basis is dual feasible. Gives up and
// returns false if it is stopped, or if placing the rest of the values looks like more work than
// the limit.
bool cross_over(const ApproximateSolution& solution, Vertex& vertex, PivotMonitor& monitor,
                double work_limit = infinity);

// Returns the simplex method that is likely to mend a crossover's basis sooner.
SimplexMethod method_after_crossover(Vertex& vertex);

}  // namespace lp_solve
