#include "lp/method_choice.h"

#include <algorithm>
#include <utility>

#include "lp/interior_start.h"

namespace lp_solve {
namespace {

// No interior point run is cheaper than this, and a short solve has little to gain.
constexpr double fewest_interior_passes = 1200;
constexpr double least_work_to_save = 5e6;

// The first-order method gets about the work of a pivot for each row. With its crossover and the
// pivots after that, it takes a few times as much.
constexpr double fewest_first_order_steps = 500;
constexpr double passes_per_first_order_step = 3;

// If no plan was found, it is sought again once the stakes have grown by this factor.
constexpr double replanning_growth = 3;
constexpr double planning_share = 0.3;  // of the work at stake

}  // namespace

LpStatus MethodChoice::run_simplex(const LpLimits& limits, SimplexMethod method,
                                   Distance distance) {
  PivotMonitor& monitor = engine_.monitor();
  forecast_ = Forecast(engine_.vertex(), monitor.pivots());
  // Another method would give up the interior point method's vertex for a less accurate point.
  const bool is_last_run = std::exchange(choice_, LpMethod::simplex) == LpMethod::interior_point &&
                           distance == Distance::near;
  monitor.set_watcher(is_last_run ? nullptr : this);
  const LpStatus status = engine_.solve(limits, method, distance);
  monitor.set_watcher(nullptr);
  return status;
}

std::optional<FactorPlan> MethodChoice::take_plan() {
  if (choice_ != LpMethod::interior_point) return std::nullopt;
  return std::exchange(plan_, std::nullopt);
}

int MethodChoice::first_order_steps() const {
  return static_cast<int>(
      std::clamp<double>(forecast_.passes_per_pivot() * engine_.lp().row_count(),
                         fewest_first_order_steps, most_first_order_steps));
}

bool MethodChoice::should_give_way() {
  if (!forecast_.renew(engine_.vertex(), engine_.monitor().pivots())) return false;
  const bool suits_first_order = forecast_.looks_long() && !has_run_first_order_;
  double passes = forecast_.likely_passes_left();
  if (suits_first_order)
    passes = std::max(passes, passes_per_first_order_step * first_order_steps());
  const double work = passes * static_cast<double>(engine_.lp().work_per_pass());

  if (!has_run_interior_point_ && passes > fewest_interior_passes && work > least_work_to_save &&
      interior_point_takes_less_than(work)) {
    choice_ = LpMethod::interior_point;
    has_run_interior_point_ = true;
  } else if (suits_first_order) {
    choice_ = LpMethod::first_order;
    has_run_first_order_ = true;
  }
  return choice_ != LpMethod::simplex;
}

bool MethodChoice::interior_point_takes_less_than(double work) {
  if (!plan_ && work > replanning_growth * work_planned_for_) {
    work_planned_for_ = work;
    plan_ = plan_interior_start(engine_.lp(), work, planning_share * work, engine_);
  }
  return plan_ && plan_->run_work() < work;
}

}  // namespace lp_solve
