#include "lp/first_order_start.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "lp/crossover.h"
#include "lp/first_order/first_order.h"
#include "util/thread_team.h"

namespace lp_solve {
namespace {

constexpr double approximate_accuracy = 1e-5;  // a crossover gains little from more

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

}  // namespace

// A crossover that costs more than its solution did has met dense factors. Every pivot after it
// would be expensive too, so it is worth starting again from a much better solution.
void start_by_first_order(Engine& engine, int steps) {
  constexpr int more_steps = 5;
  constexpr double more_accuracy = 10;
  PivotMonitor& monitor = engine.monitor();
  monitor.report_phase("first-order method", engine.lp());
  ThreadTeam team(engine.threads().count());
  std::optional<FirstOrderMethod> method(std::in_place, engine.lp(), team);
  approximate(*method, approximate_accuracy, steps, engine);
  if (method->error() > approximate_accuracy && !monitor.must_stop()) {
    if (cross_over(engine.approximation(), engine.vertex(), monitor, method->work())) return;
    approximate(*method, approximate_accuracy / more_accuracy, more_steps * steps, engine);
  }
  if (monitor.must_stop()) return;
  method.reset();  // its copies of the matrix would otherwise set the peak of memory
  cross_over(engine.approximation(), engine.vertex(), monitor);
}

}  // namespace lp_solve
