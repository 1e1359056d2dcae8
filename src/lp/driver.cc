#include "lp/driver.h"

#include <algorithm>
#include <optional>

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

void solve_the_dual_form(Engine& engine) {
  DualForm form(engine.lp());
  Engine dual(form.take_lp(), engine.options(), 0, engine.monitor().stop());
  const LpStatus status = solve_from_scratch(dual, {});
  engine.charge(dual.monitor().pivots(), dual.work());
  if (status == LpStatus::optimal) engine.vertex().set_basis(form.primal_basis(dual.vertex()));
}

// A crossover that costs more than its solution did has met dense factors. Every pivot after it
// would be expensive too, so it is worth starting again from a much better solution.
void start_approximately(Engine& engine, int steps) {
  constexpr int more_steps = 5;
  constexpr double more_accuracy = 10;
  const StopCondition& stop = engine.monitor().stop();
  std::optional<FirstOrderMethod> method(engine.lp());
  method->run(approximate_accuracy, steps, engine.monitor());
  if (method->error() > approximate_accuracy && !stop.reached()) {
    if (cross_over(method->solution(), engine.vertex(), engine.monitor(), method->work())) {
      engine.charge(0, method->work());
      return;
    }
    method->run(approximate_accuracy / more_accuracy, more_steps * steps, engine.monitor());
  }
  engine.charge(0, method->work());
  if (stop.reached()) return;
  const ApproximateSolution solution = method->solution();
  method.reset();  // its copies of the matrix would otherwise set the peak of memory
  cross_over(solution, engine.vertex(), engine.monitor());
}

// A start that was stopped leaves nothing that is worth setting up a solve for.
LpStatus solve_after_start(Engine& engine, const LpLimits& limits, SimplexMethod method,
                           Distance distance) {
  if (engine.monitor().stop().reached()) return LpStatus::stopped;
  return engine.solve(limits, method, distance);
}

LpStatus solve_by_dual_or_approximately(Engine& engine, const LpLimits& limits) {
  crash(engine.vertex(), CrashColumns::costless);
  Forecast forecast;
  engine.monitor().set_forecast(&forecast);
  const LpStatus status = engine.solve(limits, SimplexMethod::dual, Distance::far);
  engine.monitor().set_forecast(nullptr);
  if (status != LpStatus::pivot_limit) return status;

  const double steps = std::clamp(forecast.passes_per_pivot() * engine.lp().row_count(),
                                  fewest_approximate_steps, most_approximate_steps);
  start_approximately(engine, static_cast<int>(steps));
  return solve_after_start(engine, limits, SimplexMethod::dual, Distance::near);
}

// The engine must be at its logical basis.
LpStatus solve_from_scratch(Engine& engine, const LpLimits& limits) {
  const StandardForm& lp = engine.lp();
  const SimplexOptions& options = engine.options();
  if (engine.monitor().stop().reached()) return LpStatus::stopped;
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
