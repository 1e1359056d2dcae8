#include "lp/driver.h"

#include <cstdint>
#include <optional>
#include <utility>

#include "lp/crossover.h"
#include "lp/dual_form.h"
#include "lp/first_order_start.h"
#include "lp/interior_start.h"
#include "lp/method_choice.h"
#include "lp/sifting.h"
#include "lp/simplex/crash.h"

namespace lp_solve {
namespace {

// A lopsided LP has this many times more lines one way than the other, and enough of them to repay
// the setting up of other LPs.
constexpr int lopsided_ratio = 15;
constexpr int lopsided_size = 3000;

bool is_lopsided(int many, int few) {
  return many >= lopsided_size && many / lopsided_ratio >= few;
}

// Sifting expects most columns to rest where they start. If many gain from moving, the dual simplex
// does better, by flipping them in bulk.
bool suits_sifting(const StandardForm& lp) {
  if (!is_lopsided(lp.structural_count, lp.row_count())) return false;
  int profitable = 0;
  for (const Var var : lp.structurals()) {
    profitable += static_cast<int>(lp.cost[var] < 0 && lp.upper[var] < infinity);
  }
  return profitable < lp.structural_count / 10;
}

LpStatus solve_from_scratch(Engine& engine, const LpLimits& limits);

// Charges an inner engine's pivots and work to the outer one, and passes on its reports.
class InnerProgress : public Observer {
 public:
  InnerProgress(const Engine& inner, PivotMonitor& outer) : inner_(inner), outer_(outer) {}

  void charge() {
    const std::int64_t pivots = inner_.monitor().pivots();
    outer_.charge(pivots - std::exchange(pivots_, pivots),
                  inner_.work() - std::exchange(work_, inner_.work()));
  }
  void on_progress(const ProgressEvent& event) override {
    charge();
    outer_.report_progress(event.iterations, event.error);
  }

 private:
  const Engine& inner_;
  PivotMonitor& outer_;
  std::int64_t pivots_ = 0;
  std::int64_t work_ = 0;
};

void solve_the_dual_form(Engine& engine) {
  DualForm form(engine.lp());
  Engine dual(form.take_lp(), engine.options(), 0, engine.monitor().stop());
  dual.set_threads(engine.threads());
  InnerProgress progress(dual, engine.monitor());
  dual.monitor().set_observer(&progress);
  dual.monitor().set_work_limit(engine.monitor().work_left());
  const LpStatus status = solve_from_scratch(dual, {});
  progress.charge();
  if (status == LpStatus::optimal) engine.vertex().set_basis(form.primal_basis(dual.vertex()));
}

// A start that was stopped leaves nothing that is worth setting up a solve for.
LpStatus solve_after_start(Engine& engine, const LpLimits& limits, SimplexMethod method,
                           Distance distance) {
  if (engine.monitor().must_stop()) return LpStatus::stopped;
  return engine.solve(limits, method, distance);
}

// A method that fails leaves the basis as it was, which is still far from the optimum.
Distance distance_after_interior_point(Engine& engine, std::optional<FactorPlan> plan) {
  return plan && start_from_the_interior(engine, std::move(*plan)) ? Distance::near : Distance::far;
}

SimplexMethod method_from(Engine& engine, Distance distance) {
  if (distance == Distance::far || engine.monitor().must_stop()) return SimplexMethod::dual;
  return method_after_crossover(engine.vertex());
}

LpStatus solve_by_the_cheapest_method(Engine& engine, const LpLimits& limits) {
  MethodChoice choice(engine);
  LpStatus status = choice.run_simplex(limits, SimplexMethod::dual, Distance::far);
  while (status == LpStatus::pivot_limit) {
    Distance distance = Distance::near;
    if (std::optional<FactorPlan> plan = choice.take_plan()) {
      distance = distance_after_interior_point(engine, std::move(plan));
    } else {
      start_by_first_order(engine, choice.first_order_steps());
    }
    if (engine.monitor().must_stop()) return LpStatus::stopped;
    status = choice.run_simplex(limits, method_from(engine, distance), distance);
  }
  return status;
}

LpStatus solve_by_shape(Engine& engine, const LpLimits& limits) {
  const StandardForm& lp = engine.lp();
  if (suits_sifting(lp)) {
    sift(engine);
  } else if (is_lopsided(lp.row_count(), lp.structural_count)) {
    solve_the_dual_form(engine);
  } else {
    crash(engine.vertex(), CrashColumns::costless);
    if (engine.options().lp_method == LpMethod::simplex)
      return engine.solve(limits, SimplexMethod::dual, Distance::far);
    return solve_by_the_cheapest_method(engine, limits);
  }
  return solve_after_start(engine, limits, SimplexMethod::automatic, Distance::far);
}

// The engine must be at its logical basis.
LpStatus solve_from_scratch(Engine& engine, const LpLimits& limits) {
  const SimplexOptions& options = engine.options();
  if (engine.monitor().must_stop()) return LpStatus::stopped;
  // A limit must count every pivot, and a trace must show them all.
  const bool is_limited = limits.pivots < LpLimits{}.pivots;
  const bool plain = is_limited || !options.perturb || engine.monitor().is_tracing();
  if (options.lp_method == LpMethod::interior_point && !is_limited) {
    const Distance distance = distance_after_interior_point(
        engine, plan_interior_start(engine.lp(), infinity, infinity, engine));
    return solve_after_start(engine, limits, method_from(engine, distance), distance);
  }
  if (options.lp_method == LpMethod::first_order && !is_limited) {
    start_by_first_order(engine, most_first_order_steps);
    return solve_after_start(engine, limits, method_from(engine, Distance::near), Distance::near);
  }
  if (options.method == SimplexMethod::primal) {
    if (!plain) crash(engine.vertex(), CrashColumns::any);
    return engine.solve(limits, SimplexMethod::primal, Distance::far);
  }
  if (plain || options.method == SimplexMethod::dual) {
    return engine.solve(limits, SimplexMethod::dual, Distance::far);
  }
  return solve_by_shape(engine, limits);
}

}  // namespace

LpStatus solve_lp(Simplex& simplex, const LpLimits& limits) {
  if (simplex.has_basis()) return simplex.solve(limits);
  const auto solve_and_tidy = [](Engine& engine, const LpLimits& scaled) {
    const LpStatus status = solve_from_scratch(engine, scaled);
    if (status != LpStatus::stopped) engine.approximation() = {};
    return status;
  };
  return simplex.solve_by(solve_and_tidy, limits);
}

}  // namespace lp_solve
