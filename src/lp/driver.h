// The first solve of an LP, by the method that suits its shape.
#pragma once

#include "lp/simplex/engine.h"

namespace lp_solve {

// The engine must be at its logical basis.
LpStatus solve_from_scratch(Engine& engine, const LpLimits& limits);

}  // namespace lp_solve
