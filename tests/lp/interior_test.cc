// The interior point method, and the driver's choice of it.

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "lp/certificates.h"
#include "lp/crossover.h"
#include "lp/driver.h"
#include "lp/interior/factor_plan.h"
#include "lp/interior/interior_point.h"
#include "lp/scaling.h"
#include "lp/simplex/work_allowance.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

class MethodLog : public Observer {
 public:
  void on_phase(const PhaseEvent& event) override { phases.emplace_back(event.name); }
  void on_progress(const ProgressEvent& event) override {
    iterations = std::max(iterations, event.iterations);
    if (iterations >= stop_at) interrupt = true;
  }

  std::vector<std::string> phases;
  std::int64_t iterations = 0;
  std::int64_t stop_at = 1'000'000;
  std::atomic<bool> interrupt = false;
};

Simplex simplex_with(LpMethod method, const Problem& problem, MethodLog& log) {
  SimplexOptions options;
  options.lp_method = method;
  Simplex simplex(problem, options, 0, {infinity, &log.interrupt});
  simplex.set_observer(&log);
  return simplex;
}

StandardForm scaled_form(const Problem& problem) {
  return {problem, choose_scale_factors(problem, {})};
}

FactorPlan plan_for(const StandardForm& lp) {
  WorkBudget budget(infinity, {});
  return plan_factor(lp, infinity, infinity, budget).value();
}

// Each column covers a few rows that lie close together, so the factor is a narrow band. The first
// `dense_cols` columns cover all rows.
Problem banded_cover(int rows, int dense_cols = 0) {
  Random random(1);
  Problem problem;
  problem.row_lower.assign(rows, 1);
  problem.row_upper.assign(rows, infinity);
  for (int col = 0; col < 3 * rows; ++col) {
    const bool is_dense = col < dense_cols;
    for (int row = is_dense ? 0 : col / 3; row < (is_dense ? rows : std::min(rows, col / 3 + 25));
         row += is_dense ? 1 : random.integer(1, 6)) {
      problem.matrix.add_entry(Row{row}, random.real(0.5, 1));
    }
    problem.matrix.finish_line();
    problem.cost.push_back(is_dense ? rows : random.real(1, 1.1) * problem.matrix[Col{col}].size());
  }
  problem.col_lower.assign(3 * rows, 0);
  problem.col_upper.assign(3 * rows, infinity);
  problem.is_integer.assign(3 * rows, false);
  problem.is_semicontinuous = problem.is_integer;
  return problem;
}

TEST(InteriorPoint, ConvergesToTheSimplexsOptimumAndLeavesNoPivotsAfterTheCrossover) {
  int optima = 0;
  for (int seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const StandardForm lp = scaled_form(random_problem(
        random, {.rows = 1 + seed % 40, .cols = 30, .density = 0.2, .boxed = seed % 4 == 0}));
    Engine plain(lp, {}, 0, {});
    if (plain.solve({}, SimplexMethod::dual, Distance::far) != LpStatus::optimal) continue;
    ++optima;

    ThreadTeam team;
    InteriorPointMethod method(lp, plan_for(lp), team);
    while (!method.is_finished()) method.iterate({});
    EXPECT_LE(method.error(), 1e-7) << seed;
    EXPECT_LE(method.iterations(), 25) << seed;

    Engine engine(lp, {}, 0, {});
    cross_over(method.solution(), engine.vertex(), engine.monitor());
    EXPECT_EQ(engine.solve({.pivots = 0}, SimplexMethod::dual, Distance::near), LpStatus::optimal)
        << seed;
    EXPECT_NEAR(engine.vertex().objective(), plain.vertex().objective(), 1e-7) << seed;
  }
  EXPECT_GE(optima, 40);
}

TEST(InteriorPoint, EveryMethodEndsWithACertifiedAnswerOfAnyKind) {
  std::vector<LpStatus> statuses;
  for (int seed = 0; seed < 150; ++seed) {
    Random random(seed);
    const Problem problem =
        random_problem(random, {.rows = seed % 17, .cols = seed % 23, .feasible = seed % 3 != 0});
    MethodLog log;
    Simplex simplex = simplex_with(
        seed % 10 == 0 ? LpMethod::first_order : LpMethod::interior_point, problem, log);
    statuses.push_back(solve_lp(simplex));
    EXPECT_TRUE(is_certified(problem, simplex, statuses.back())) << seed;
  }
  for (const LpStatus status : {LpStatus::optimal, LpStatus::infeasible, LpStatus::unbounded})
    EXPECT_GE(std::ranges::count(statuses, status), 10);
}

TEST(InteriorPoint, DenseColumnsDoNotFillTheFactor) {
  const double sparse = plan_for(scaled_form(banded_cover(1000))).supernodes.cost.entries;
  EXPECT_LT(plan_for(scaled_form(banded_cover(1000, 3))).supernodes.cost.entries, 1.5 * sparse);
}

TEST(InteriorPoint, HasNoPlanForAFactorThatWouldNotFitOrPay) {
  const StandardForm lp = scaled_form(banded_cover(300));
  const FactorPlan plan = plan_for(lp);
  WorkBudget budget(infinity, {});
  EXPECT_FALSE(plan_factor(lp, infinity, sizeof(double) * plan.supernodes.cost.entries, budget));
  EXPECT_FALSE(plan_factor(lp, plan.run_work() / 40, infinity, budget));
}

TEST(InteriorPoint, AnOrderStillServesOnceVariablesAreFixed) {
  StandardForm lp = scaled_form(banded_cover(300));
  const FactorPlan whole = plan_for(lp);
  for (int var = 0; var < lp.structural_count; var += 9)
    lp.lower[Var{var}] = lp.upper[Var{var}] = 1;
  WorkBudget budget(infinity, {});
  FactorPlan plan = plan_factor_in_order(lp, whole.order(), budget);
  EXPECT_LE(plan.supernodes.cost.entries, whole.supernodes.cost.entries);

  ThreadTeam team;
  InteriorPointMethod method(lp, std::move(plan), team);
  while (!method.is_finished()) method.iterate({});
  EXPECT_LE(method.error(), 1e-8);
}

TEST(InteriorPoint, GivesTheSameBitsOnAnyNumberOfThreads) {
  const StandardForm lp = scaled_form(banded_cover(15'000));
  const FactorPlan plan = plan_for(lp);
  const auto point_with = [&](int threads) {
    ThreadTeam team(threads);
    InteriorPointMethod method(lp, plan, team);
    while (method.iterations() < 2) method.iterate({});
    return std::pair(method.error(), method.solution().values);
  };
  EXPECT_TRUE(point_with(1) == point_with(3));
}

TEST(InteriorPoint, HeedsAStopAndTheWorkLimitAndTheSolveCanGoOn) {
  const Problem problem = banded_cover(200);
  MethodLog log;
  log.stop_at = 3;
  Simplex interrupted = simplex_with(LpMethod::interior_point, problem, log);
  EXPECT_EQ(solve_lp(interrupted), LpStatus::stopped);
  EXPECT_EQ(log.iterations, 3);
  log.iterations = 0;
  log.interrupt = false;
  EXPECT_TRUE(is_certified(problem, interrupted, solve_lp(interrupted)));

  log.stop_at = 1000;
  Simplex limited = simplex_with(LpMethod::interior_point, problem, log);
  const std::int64_t limit = plan_for(scaled_form(problem)).run_work() / 4;
  limited.stop_after(limit);
  EXPECT_EQ(solve_lp(limited), LpStatus::stopped);
  EXPECT_NEAR(limited.work(), limit, limit / 4.0);
}

TEST(WorkAllowance, StopsSolvesWhileItLivesAndNeverLiftsTheOwnLimit) {
  const Problem problem = banded_cover(700);
  MethodLog log;
  Simplex lp = simplex_with(LpMethod::simplex, problem, log);
  constexpr std::int64_t little_work = 100'000;
  {
    const WorkAllowance allowance(lp, little_work);
    EXPECT_FALSE(allowance.is_spent());
    EXPECT_EQ(solve_lp(lp), LpStatus::stopped);
    EXPECT_TRUE(allowance.is_spent());
  }
  Simplex limited = lp;
  EXPECT_TRUE(is_certified(problem, lp, solve_lp(lp)));

  limited.stop_after(limited.work() + little_work);
  const WorkAllowance ample(limited, 2 * lp.work());
  EXPECT_EQ(solve_lp(limited), LpStatus::stopped);
  EXPECT_FALSE(ample.is_spent());
}

TEST(MethodChoice, ALongRunGivesWayToTheInteriorPointMethodAndSavesWork) {
  const Problem problem = banded_cover(700);
  MethodLog log;
  Simplex plain = simplex_with(LpMethod::simplex, problem, log);
  ASSERT_EQ(solve_lp(plain), LpStatus::optimal);
  EXPECT_TRUE(log.phases.empty());

  Simplex chosen = simplex_with(LpMethod::automatic, problem, log);
  EXPECT_TRUE(is_certified(problem, chosen, solve_lp(chosen)));
  EXPECT_EQ(log.phases, (std::vector<std::string>{"interior point method", "crossover"}));
  EXPECT_LT(chosen.work(), plain.work());
}

// Feasible equations whose numbers span many orders of magnitude, so that a crossover leaves much
// to mend.
Problem badly_scaled_equations(int rows, int seed) {
  Random random(seed);
  const auto small_number = [&](int halvings) {
    return std::ldexp(random.real(1, 2), -random.below(halvings));
  };
  Problem problem;
  problem.row_lower.assign(rows, 0);
  problem.row_upper.assign(rows, 0);
  for (int col = 0; col < 2 * rows; ++col) {
    const double value = random.chance(0.6) ? 1e4 * small_number(23) : 0;
    std::vector<Entry<Row>> entries;
    for (const Row row : problem.rows()) {
      if (!random.chance(8.0 / rows)) continue;
      entries.push_back({row, (random.chance(0.67) ? 1 : -1) * small_number(30)});
      problem.row_lower[row] = problem.row_upper[row] += entries.back().value * value;
    }
    problem.add_column(small_number(60), 0, infinity, entries);
  }
  return problem;
}

TEST(MethodChoice, NoOtherMethodFollowsTheInteriorPointMethodsCrossover) {
  int crossovers = 0;
  for (const int seed : {5, 6, 7}) {
    MethodLog log;
    Simplex lp = simplex_with(LpMethod::automatic, badly_scaled_equations(500, seed), log);
    solve_lp(lp);
    if (log.phases.size() < 2 || log.phases[0] != "interior point method" ||
        log.phases[1] != "crossover")
      continue;
    ++crossovers;
    EXPECT_EQ(std::ranges::count(log.phases, "first-order method"), 0) << seed;
  }
  EXPECT_GE(crossovers, 2);
}

TEST(MethodChoice, AnEasyLpPaysForNoOrdering) {
  const Problem problem = banded_cover(60);
  MethodLog log;
  Simplex plain = simplex_with(LpMethod::simplex, problem, log);
  Simplex chosen = simplex_with(LpMethod::automatic, problem, log);
  EXPECT_EQ(solve_lp(chosen), solve_lp(plain));
  EXPECT_EQ(chosen.work(), plain.work());
}

}  // namespace
}  // namespace lp_solve
