// Makes a cut fit for the LP. Every step keeps it valid within the global bounds.
#pragma once

#include "mip/cuts/cut.h"
#include "model/bounded_problem.h"

namespace lp_solve {

// Removes fixed columns and relaxes tiny coefficients against the bounds, tightens the coefficients
// of integers, and scales: to integers with a rounded side where that is possible, or else by
// a power of two. Returns false if no cut with safe numbers remains.
bool clean_up(const BoundedProblem& model, Cut& cut);

}  // namespace lp_solve
