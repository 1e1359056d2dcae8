#include "lp/driver.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "lp/crossover.h"
#include "lp/dual_form.h"
#include "lp/first_order/first_order.h"
#include "lp/sifting.h"
#include "lp/simplex/crash.h"
#include "lp/simplex/forecast.h"

namespace lp_solve {
namespace {

// A lopsided LP has this many times more lines one way than the other, and enough of them to repay
// the setting up of other LPs.
constexpr int lopsided_ratio = 15;
constexpr int lopsided_size = 3000;

// The first-order method gets about the work of a pivot for each row, within these limits.
constexpr double fewest_approximate_steps = 500;
constexpr double most_approximate_steps = 5000;
constexpr double approximate_accuracy = 1e-5;  // a crossover gains little from more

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
  void on_progress(const ProgressEvent& /*event*/) override {
    charge();
    outer_.report_progress();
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
  InnerProgress progress(dual, engine.monitor());
  dual.monitor().set_observer(&progress);
  dual.monitor().set_work_limit(engine.monitor().work_left());
  const LpStatus status = solve_from_scratch(dual, {});
  progress.charge();
  if (status == LpStatus::optimal) engine.vertex().set_basis(form.primal_basis(dual.vertex()));
}

// Runs the method in stretches, and leaves the solution of each with the engine.
void approximate(FirstOrderMethod& method, double accuracy, int steps, Engine& engine) {
  constexpr int steps_per_stretch = 250;
  PivotMonitor& monitor = engine.monitor();
  while (method.error() > accuracy && method.steps() < steps) {
    method.run(accuracy, std::min(steps, method.steps() + steps_per_stretch), monitor);
    if (monitor.must_stop()) return;
    engine.approximation() = method.solution();
  }
}

// A crossover that costs more than its solution did has met dense factors. Every pivot after it
// would be expensive too, so it is worth starting again from a much better solution.
void start_approximately(Engine& engine, int steps) {
  constexpr int more_steps = 5;
  constexpr double more_accuracy = 10;
  PivotMonitor& monitor = engine.monitor();
  std::optional<FirstOrderMethod> method(engine.lp());
  approximate(*method, approximate_accuracy, steps, engine);
  if (method->error() > approximate_accuracy && !monitor.must_stop()) {
    if (cross_over(engine.approximation(), engine.vertex(), monitor, method->work())) return;
    approximate(*method, approximate_accuracy / more_accuracy, more_steps * steps, engine);
  }
  if (monitor.must_stop()) return;
  method.reset();  // its copies of the matrix would otherwise set the peak of memory
  cross_over(engine.approximation(), engine.vertex(), monitor);
}

// A start that was stopped leaves nothing that is worth setting up a solve for.
LpStatus solve_after_start(Engine& engine, const LpLimits& limits, SimplexMethod method,
                           Distance distance) {
  if (engine.monitor().must_stop()) return LpStatus::stopped;
  return engine.solve(limits, method, distance);
}

LpStatus solve_by_dual_or_approximately(Engine& engine, const LpLimits& limits) {
  crash(engine.vertex(), CrashColumns::costless);
  Forecast forecast;
  engine.monitor().set_forecast(&forecast);
  LpStatus status = engine.solve(limits, SimplexMethod::dual, Distance::far);
  engine.monitor().set_forecast(nullptr);
  if (status != LpStatus::pivot_limit) return status;

  const double steps = std::clamp(forecast.passes_per_pivot() * engine.lp().row_count(),
                                  fewest_approximate_steps, most_approximate_steps);
  start_approximately(engine, static_cast<int>(steps));
  status = solve_after_start(engine, limits, SimplexMethod::dual, Distance::near);
  if (status != LpStatus::stopped) engine.approximation() = {};
  return status;
}

// The engine must be at its logical basis.
LpStatus solve_from_scratch(Engine& engine, const LpLimits& limits) {
  const StandardForm& lp = engine.lp();
  const SimplexOptions& options = engine.options();
  if (engine.monitor().must_stop()) return LpStatus::stopped;
  // A trace must show every pivot, and a limit must count them all.
  const bool plain =
      !options.perturb || engine.monitor().is_tracing() || limits.pivots < LpLimits{}.pivots;
  if (options.method == SimplexMethod::primal) {
    if (!plain) crash(engine.vertex(), CrashColumns::any);
    return engine.solve(limits, SimplexMethod::primal, Distance::far);
  }
  if (plain || options.method == SimplexMethod::dual) {
    return engine.solve(limits, SimplexMethod::dual, Distance::far);
  }

  if (suits_sifting(lp)) {
    sift(engine);
  } else if (is_lopsided(lp.row_count(), lp.structural_count)) {
    solve_the_dual_form(engine);
  } else {
    return solve_by_dual_or_approximately(engine, limits);
  }
  return solve_after_start(engine, limits, SimplexMethod::automatic, Distance::far);
}

}  // namespace

LpStatus solve_lp(Simplex& simplex, const LpLimits& limits) {
  return simplex.has_basis() ? simplex.solve(limits) : simplex.solve_by(solve_from_scratch, limits);
}

}  // namespace lp_solve
