// Judges a simplex's answer by its own certificate, so that no second solver is needed.
#pragma once

#include <gtest/gtest.h>

#include "lp/simplex/simplex.h"

namespace lp_solve {

// Whether the duals prove an optimum, the multipliers infeasibility, or the ray unboundedness.
testing::AssertionResult is_certified(const Problem& problem, const Simplex& simplex,
                                      LpStatus status);

}  // namespace lp_solve
