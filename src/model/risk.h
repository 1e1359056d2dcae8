// How far a problem's numbers strain absolute tolerances. Safeguards that cost time are kept for
// the problems that need them.
#pragma once

#include "lp_solve/problem.h"

namespace lp_solve {

enum class Risk {
  low,
  moderate,  // as many real models are: all the numbers together span over six orders of magnitude
  high,      // the entries alone, the costs alone or the bounds span over eight
};

Risk risk_of(const Problem& problem);

}  // namespace lp_solve
