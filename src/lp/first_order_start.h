// Takes an engine to a nearly optimal basis by the first-order method and a crossover.
#pragma once

#include "lp/simplex/engine.h"

namespace lp_solve {

// The method takes up to `steps` steps, or several times as many if the crossover is expensive.
void start_by_first_order(Engine& engine, int steps);

}  // namespace lp_solve
