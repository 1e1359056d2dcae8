// Each way of starting must leave a basis from which the plain method has next to nothing to do.

#include <gtest/gtest.h>

#include "lp/certificates.h"
#include "lp/crossover.h"
#include "lp/driver.h"
#include "lp/dual_form.h"
#include "lp/first_order/first_order.h"
#include "lp/scaling.h"
#include "lp/sifting.h"
#include "lp/simplex/crash.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

Engine engine_for(const Problem& problem) {
  return {StandardForm(problem, choose_scale_factors(problem, {})), {}, 0, {}};
}

// Returns the pivots that were left after `start`, summed over many problems with an optimum.
template <class Start>
std::int64_t pivots_left_after(ProblemShape shape, Start start) {
  std::int64_t pivots = 0;
  int optima = 0;
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    shape.boxed = seed % 2 == 0;
    shape.feasible = seed % 5 != 0;
    const Problem problem = random_problem(random, shape);
    Engine plain = engine_for(problem);
    const LpStatus expected = plain.solve({}, SimplexMethod::dual, Distance::far);

    Engine engine = engine_for(problem);
    start(engine);
    EXPECT_EQ(engine.solve({}, SimplexMethod::automatic, Distance::near), expected) << seed;
    if (expected != LpStatus::optimal) continue;
    EXPECT_NEAR(engine.vertex().objective(), plain.vertex().objective(), 1e-6) << seed;
    pivots += engine.monitor().pivots_in_solve();
    ++optima;
  }
  EXPECT_GE(optima, 20);
  return pivots;
}

TEST(Starts, SiftingEndsAtTheOptimum) {
  EXPECT_EQ(pivots_left_after({.rows = 8, .cols = 400}, sift), 0);
}

TEST(Starts, TheDualFormsOptimalBasisIsOptimal) {
  const auto solve_dual_form = [](Engine& engine) {
    DualForm form(engine.lp());
    Engine dual(form.take_lp(), {}, 0, {});
    dual.solve({}, SimplexMethod::dual, Distance::far);
    engine.vertex().set_basis(form.primal_basis(dual.vertex()));
    engine.vertex().update();
  };
  EXPECT_EQ(pivots_left_after({.rows = 30, .cols = 25}, solve_dual_form), 0);
}

TEST(Starts, ACrossoverLeavesFewerPivotsTheBetterItsSolution) {
  const auto after_steps = [](int steps) {
    return pivots_left_after({.rows = 25, .cols = 40}, [&](Engine& engine) {
      ThreadTeam team;
      FirstOrderMethod method(engine.lp(), team);
      method.run(1e-9, steps, engine.monitor());
      cross_over(method.solution(), engine.vertex(), engine.monitor());
    });
  };
  const std::int64_t after_rough = after_steps(40);
  EXPECT_GT(after_rough, 20);
  EXPECT_LT(after_steps(4000), after_rough / 10);
}

TEST(Starts, ACrashBasisIsNeverSingular) {
  int structurals = 0;
  pivots_left_after({.rows = 30, .cols = 40, .density = 0.1}, [&](Engine& engine) {
    crash(engine.vertex(), CrashColumns::any);
    RevisedTableau& tableau = engine.vertex().tableau();
    EXPECT_TRUE(tableau.factorize().empty());
    for (const Var var : engine.lp().structurals())
      structurals += static_cast<int>(tableau.is_basic(var));
  });
  EXPECT_GT(structurals, 100);
}

TEST(Starts, LopsidedProblemsGetCertifiedAnswers) {
  Random random(1);
  for (const bool wide : {true, false}) {
    for (const bool feasible : {true, false}) {
      Problem problem = random_problem(random, {.rows = wide ? 10 : 3000,
                                                .cols = wide ? 3000 : 10,
                                                .feasible = feasible,
                                                .boxed = true});
      for (double& cost : problem.cost) cost = std::abs(cost);
      Simplex simplex(problem, {});
      EXPECT_TRUE(is_certified(problem, simplex, solve_lp(simplex)));
    }
  }
}

}  // namespace
}  // namespace lp_solve
