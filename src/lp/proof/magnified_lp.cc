#include "lp/proof/magnified_lp.h"

#include <algorithm>
#include <cmath>

#include "lp/scaling.h"

namespace lp_solve {
namespace {

// The side that has no fault is magnified by this, so that the pivots bring in only tiny ones.
constexpr double passive_magnification = 0x1p10;
constexpr double largest_magnification = 0x1p150;

double magnification_for(double fault) {
  if (fault == 0) return passive_magnification;
  return std::clamp(1 / nearest_power_of_two(fault), 1.0, largest_magnification);
}

}  // namespace

StandardForm magnified_lp(StandardForm scaled, RefinedVertex& vertex) {
  double primal_fault = 0;
  for (const Var var : scaled.vars()) {
    const Bounds steps = vertex.steps_to_bounds(var) / scaled.unit[var];
    scaled.lower[var] = steps.lower;
    scaled.upper[var] = steps.upper;
    primal_fault = std::max(primal_fault, std::abs(steps.nearest_to(0)));
  }
  double dual_fault = 0;
  for (const Var var : scaled.vars()) {
    double& cost = scaled.cost[var] =
        vertex.reduced_cost(var) * scaled.unit[var] / scaled.cost_unit;
    if (!vertex.is_attractive(var)) continue;
    if (primal_fault > 0) cost = 0;
    dual_fault = std::max(dual_fault, std::abs(cost));
  }

  const double primal_factor = magnification_for(primal_fault);
  const double dual_factor = magnification_for(dual_fault);
  for (const Var var : scaled.vars()) {
    scaled.lower[var] *= primal_factor;
    scaled.upper[var] *= primal_factor;
    scaled.cost[var] *= dual_factor;
  }
  return scaled;
}

}  // namespace lp_solve
