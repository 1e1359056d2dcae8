// Watches a run of the simplex, and ends it once another method looks cheaper than the rest of it.
// All costs are counted work. A factor is planned only for a run that looks longer than the
// cheapest interior point run could be, and for a share of what is at stake, so an easy LP never
// pays for an ordering.
#pragma once

#include <optional>

#include "lp/interior/factor_plan.h"
#include "lp/simplex/engine.h"
#include "lp/simplex/forecast.h"
#include "lp/simplex/pivot_monitor.h"

namespace lp_solve {

constexpr int most_first_order_steps = 5000;

class MethodChoice : private RunWatcher {
 public:
  explicit MethodChoice(Engine& engine) : engine_(engine), forecast_(engine.vertex(), 0) {}

  // Runs the simplex, and returns its status. If that is `pivot_limit`, one of the two
  // methods below is to go on. Each is chosen at most once, and none after the interior point
  // method has led near the optimum.
  LpStatus run_simplex(const LpLimits& limits, SimplexMethod method, Distance distance);

  // Returns a plan if the choice is the interior point method.
  std::optional<FactorPlan> take_plan();
  int first_order_steps() const;

 private:
  bool should_give_way() override;
  bool interior_point_takes_less_than(double work);

  Engine& engine_;
  Forecast forecast_;
  std::optional<FactorPlan> plan_;
  double work_planned_for_ = 0;  // what was at stake when a plan was last sought
  LpMethod choice_ = LpMethod::simplex;
  bool has_run_interior_point_ = false;
  bool has_run_first_order_ = false;
};

}  // namespace lp_solve
