#include "lp/proof/magnified_lp.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lp/scaling.h"
#include "model/statistics.h"
#include "model/tolerances.h"

namespace lp_solve {
namespace {

constexpr int max_magnified_rounds = 10;
constexpr int max_failed_rounds = 2;

// The side that has no fault is magnified by this, so that the pivots bring in only tiny ones.
constexpr double passive_magnification = 0x1p10;
constexpr double largest_magnification = 0x1p150;

double magnification_for(double fault) {
  if (fault == 0) return passive_magnification;
  return std::clamp(1 / nearest_power_of_two(fault), 1.0, largest_magnification);
}

// Broken bounds are magnified first. The signs of the reduced costs count only once there are none.
StandardForm magnified_lp(StandardForm scaled, const VarVector<VertexOffset>& offsets) {
  double primal_fault = 0;
  for (const Var var : scaled.vars()) {
    const Bounds steps = offsets[var].steps / scaled.unit[var];
    scaled.lower[var] = steps.lower;
    scaled.upper[var] = steps.upper;
    primal_fault = std::max(primal_fault, std::abs(steps.nearest_to(0)));
  }
  double dual_fault = 0;
  for (const Var var : scaled.vars()) {
    double& cost = scaled.cost[var] =
        offsets[var].reduced_cost * scaled.unit[var] / scaled.cost_unit;
    if (!offsets[var].is_attractive) continue;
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

}  // namespace

bool MagnifiedRounds::go_on(const VarVector<VertexOffset>& offsets,
                            VarVector<BasisStatus>& statuses, LpClaim& claim) {
  if (rounds_ == max_magnified_rounds) return false;
  const bool is_first = rounds_++ == 0;
  if (is_first) {
    factors_ = choose_scale_factors(lp_.problem(), {});
    scaled_ = StandardForm(lp_.problem(), factors_);
  }
  const SimplexOptions tight{.scaling = {},
                             .primal_tolerance = negligible_violation,
                             .dual_tolerance = negligible_violation};
  Engine engine(offsets.empty() ? scaled_ : magnified_lp(scaled_, offsets), tight, 0, stop_);
  engine.vertex().set_basis(statuses);
  const LpLimits limits{.pivots = 1000 + std::int64_t{10} * lp_.var_count()};
  const LpStatus status = engine.solve(limits, SimplexMethod::automatic, Distance::near);
  statistics_ += {.pivots = engine.monitor().pivots(), .work = engine.work()};

  failed_rounds_ += static_cast<int>(status == LpStatus::failed || status == LpStatus::pivot_limit);
  if (failed_rounds_ == max_failed_rounds) return false;

  const bool is_new = is_first || engine.monitor().pivots() > 0 || status != claim.status;
  claim = {.status = status, .direction = direction_of(engine, status)};
  const VarVector<BasisStatus> before = std::exchange(statuses, engine.vertex().statuses());
  for (const Var var : lp_.vars()) {
    if (statuses[var] != BasisStatus::basic) statuses[var] = lp_.resting_status(var, statuses[var]);
  }
  return is_new || statuses != before;
}

}  // namespace lp_solve
