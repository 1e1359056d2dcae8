#include "simplex/cold_start.h"

namespace lp_solve {

LpStatus solve_from_scratch(Engine& engine, const LpLimits& limits) {
  const SimplexMethod asked = engine.options().method;
  return engine.solve(limits, asked == SimplexMethod::automatic ? SimplexMethod::dual : asked,
                      Distance::far);
}

}  // namespace lp_solve
