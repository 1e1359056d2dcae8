// A problem seen as a list of requirements. Dropping one never takes a feasible point away.
#pragma once

#include <span>
#include <vector>

#include "lp_solve/explain.h"
#include "model/bounds.h"

namespace lp_solve {

// In the order in which it is best to try dropping them: the discrete ones make every later test
// more expensive, and a reader follows a bound more easily than a row.
std::vector<Requirement> requirements_of(const Problem& problem);

// The same rows and columns, with no costs and free of every other requirement.
Problem with_only(const Problem& problem, std::span<const Requirement> kept);

// The least interval that holds every value that the column's bounds allow.
Bounds hull_of(const Problem& problem, Col col);

}  // namespace lp_solve
