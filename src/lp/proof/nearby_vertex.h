// Gives a point that is a vertex, but for round-off, the vertex's own values. The bounds and rows
// that the point touches name the vertex, so no pivot is made and no other optimum is chosen.
#pragma once

#include <optional>

#include "lp/proved_lp.h"
#include "util/stop_condition.h"

namespace lp_solve {

// Returns nothing if the point is at no feasible vertex of the linear relaxation. The result has no
// duals and no bound.
std::optional<ProvedLp> nearby_vertex(const Problem& problem, const ColVector<double>& point,
                                      const StopCondition& stop);

}  // namespace lp_solve
