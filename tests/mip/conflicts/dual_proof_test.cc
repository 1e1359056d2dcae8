#include "mip/conflicts/dual_proof.h"

#include <gtest/gtest.h>

#include <cmath>

#include "lp/driver.h"
#include "mip/search_fixture.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

// Tenths are no doubles, and the large bounds magnify the round-off of every sum.
Problem problem_with_round_off(Random& random, bool is_feasible) {
  Problem problem = random_problem(random, {.feasible = is_feasible, .boxed = true});
  for (double& cost : problem.cost) cost /= 10;
  for (auto* bounds : {&problem.col_lower, &problem.col_upper}) {
    for (double& bound : *bounds) bound *= 1e6;
  }
  for (auto* bounds : {&problem.row_lower, &problem.row_upper}) {
    for (double& bound : *bounds) bound *= 1e6;
  }
  return problem;
}

TEST(DualProof, ABoundHoldsAtAnyBasisAndIsTightAtTheOptimum) {
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    SearchFixture search(problem_with_round_off(random, true));
    Subproblem& subproblem = search.solver.subproblem();
    DualProof proof(search.formulation);
    const auto bound = [&] {
      return proof.prove_bound(subproblem.lp(), subproblem.cut_rows(), subproblem.domain());
    };
    subproblem.solve(seed % 4);
    const double early = bound();
    ASSERT_EQ(subproblem.solve(), LpStatus::optimal) << seed;
    const double optimum = subproblem.prove_lp().objective;
    EXPECT_LE(early, optimum) << seed;
    EXPECT_LE(bound(), optimum) << seed;
    EXPECT_NEAR(bound(), optimum, 1e-5) << seed;
  }
}

TEST(DualProof, ARayProvesNothingOfBoundsThatHoldASolution) {
  int rays = 0;
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    SearchFixture search(problem_with_round_off(random, true));
    Subproblem& subproblem = search.solver.subproblem();
    Simplex lp = subproblem.lp();
    for (const Col col : search.formulation.problem.cols()) {
      if (random.chance(0.5)) lp.set_bounds(col, lp.upper(col), lp.upper(col));
    }
    if (solve_lp(lp) != LpStatus::infeasible) continue;
    ++rays;
    DualProof proof(search.formulation);
    EXPECT_FALSE(proof.prove_infeasible(lp, subproblem.cut_rows(), subproblem.domain())) << seed;
  }
  EXPECT_GT(rays, 50);
}

TEST(DualProof, ProvesWhatIsPlainlyInfeasible) {
  int rays = 0;
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    SearchFixture search(problem_with_round_off(random, false));
    Subproblem& subproblem = search.solver.subproblem();
    if (solve_lp(subproblem.lp()) != LpStatus::infeasible) continue;
    ++rays;
    DualProof proof(search.formulation);
    EXPECT_TRUE(proof.prove_infeasible(subproblem.lp(), subproblem.cut_rows(), subproblem.domain()))
        << seed;
  }
  EXPECT_GT(rays, 50);
}

}  // namespace
}  // namespace lp_solve
