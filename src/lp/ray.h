// Rays of the linear relaxation. They are sought in its recession cone, where no large bound blurs
// them, and no trouble in finding a feasible point hides them.
#pragma once

#include <optional>

#include "lp_solve/problem.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

// The problem with each finite bound moved to zero.
Problem recession_cone(Problem problem);

// Says whether some column lowers the objective on its way to a bound that it does not have.
bool may_have_ray(const Problem& problem);

// A direction in which the objective is proved to fall without end.
std::optional<ColVector<double>> find_ray(const Problem& problem, const StopCondition& stop,
                                          Statistics& statistics);

}  // namespace lp_solve
