#include "lp/interior_start.h"

#include <algorithm>
#include <cstdint>
#include <new>
#include <span>
#include <utility>
#include <vector>

#include "lp/crossover.h"
#include "lp/interior/interior_point.h"
#include "util/memory_limit.h"
#include "util/random.h"
#include "util/thread_team.h"

namespace lp_solve {
namespace {

constexpr double useful_error = 1e-3;  // a worse solution is no start for a crossover
constexpr double factor_memory_share = 0.5;
constexpr double share_that_keeps_the_order = 0.8;

// Keeps the best solution so far in `best`, if there is a useful one, and then returns true.
bool run_interior_point(const StandardForm& lp, FactorPlan plan, Engine& engine,
                        ApproximateSolution& best) {
  PivotMonitor& monitor = engine.monitor();
  monitor.report_phase("interior point method", lp);
  double least_error = useful_error;
  try {
    ThreadTeam team(engine.threads().count());
    InteriorPointMethod method(lp, std::move(plan), team);
    std::int64_t charged = 0;
    while (!method.is_finished() && !monitor.must_stop() && method.iterate(monitor.stop())) {
      if (method.error() < least_error) {
        least_error = method.error();
        best = method.solution();
      }
      monitor.charge(0, method.work() - std::exchange(charged, method.work()));
      monitor.report_progress(method.iterations(), method.error());
    }
  } catch (const std::bad_alloc&) {
    // The simplex needs far less memory.
  }
  return least_error < useful_error;
}

// Returns the LP of the optimal face, with random costs that draw each variable to a bound.
StandardForm face_with_random_costs(const StandardForm& lp, const ApproximateSolution& optimum) {
  StandardForm face = lp;
  Random random(0);
  for (const Var var : lp.vars()) {
    const double value = optimum.values[var];
    if (optimum.reduced_costs[var] != 0 || lp.lower[var] >= lp.upper[var]) {
      face.lower[var] = face.upper[var] = value;
      face.cost[var] = 0;
      continue;
    }
    const double room_below = value - lp.lower[var];
    const double room_above = lp.upper[var] - value;
    const bool is_free = room_below == infinity && room_above == infinity;
    face.cost[var] = is_free ? 0 : (room_below <= room_above ? 1 : -1) * random.real(0.1, 1);
  }
  return face;
}

int unfixed_entry_count(const StandardForm& lp) {
  int count = 0;
  for (const Var var : lp.structurals())
    count += lp.lower[var] < lp.upper[var] ? lp.column(var).size() : 0;
  return count;
}

// A face that keeps most of the LP would get no better order than the LP's own.
std::optional<FactorPlan> plan_for_face(const StandardForm& face, std::span<const int> order_of_lp,
                                        Engine& engine) {
  if (unfixed_entry_count(face) < share_that_keeps_the_order * unfixed_entry_count(engine.lp()))
    return plan_interior_start(face, infinity, infinity, engine);
  WorkBudget budget(infinity, engine.monitor().stop());
  FactorPlan plan = plan_factor_in_order(face, order_of_lp, budget);
  engine.monitor().charge(0, budget.spent());
  return plan;
}

// The method ends at the centre of the optimal face, which may be far more pushes from a vertex
// than a second run costs. Random costs lead that run to a vertex, and the first run's duals still
// hold there (Ge, Wang, Xiong and Ye 2021).
void move_to_a_vertex(Engine& engine, std::span<const int> order_of_lp) {
  const StandardForm face = face_with_random_costs(engine.lp(), engine.approximation());
  std::optional<FactorPlan> plan = plan_for_face(face, order_of_lp, engine);
  ApproximateSolution vertex;
  if (plan && run_interior_point(face, std::move(*plan), engine, vertex))
    engine.approximation().values = std::move(vertex.values);
}

}  // namespace

std::optional<FactorPlan> plan_interior_start(const StandardForm& lp, double most_work,
                                              double planning_work, Engine& engine) {
  PivotMonitor& monitor = engine.monitor();
  WorkBudget budget(std::min(planning_work, static_cast<double>(monitor.work_left())),
                    monitor.stop());
  std::optional<FactorPlan> plan;
  try {
    plan = plan_factor(lp, most_work, factor_memory_share * memory_limit(), budget);
  } catch (const std::bad_alloc&) {
    // Where the pattern does not fit, the factor would not either.
  }
  monitor.charge(0, budget.spent());
  return plan;
}

bool start_from_the_interior(Engine& engine, FactorPlan plan) {
  PivotMonitor& monitor = engine.monitor();
  const double run_work = plan.run_work();
  const std::vector<int> order = plan.order();
  if (!run_interior_point(engine.lp(), std::move(plan), engine, engine.approximation()))
    return false;
  if (monitor.must_stop()) return true;
  if (!cross_over(engine.approximation(), engine.vertex(), monitor, run_work) &&
      !monitor.must_stop()) {
    move_to_a_vertex(engine, order);
    if (!monitor.must_stop()) cross_over(engine.approximation(), engine.vertex(), monitor);
  }
  return true;
}

}  // namespace lp_solve
