// Reasoning about whole numbers: common divisors, the objective's grid and the lattice test.
#include <gtest/gtest.h>

#include <vector>

#include "mip/objective_cutoff.h"
#include "mip/root/lattice.h"
#include "support/random_problems.h"
#include "support/small_models.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

TEST(CommonDivisor, RecognisesDecimalsAndFractions) {
  EXPECT_EQ(common_divisor(std::vector{12.0, -18.0, 0.0}, 1e6), 6);
  EXPECT_DOUBLE_EQ(common_divisor(std::vector{0.35, 1.1, 7.0}, 1e6), 0.05);
  EXPECT_DOUBLE_EQ(common_divisor(std::vector{1.0 / 3, 0.5}, 1e6), 1.0 / 6);
  EXPECT_EQ(common_divisor(std::vector{1.0, 0.3333333333}, 1e6), 0);
  EXPECT_EQ(denominator_of(0.3333333333, 1e6, 1e-9), 3);
  EXPECT_EQ(denominator_of(infinity, 1e6), 0);
  EXPECT_EQ(common_divisor(std::vector{1.0, 1e300}, 1e6), 0);
  EXPECT_EQ(common_divisor(std::vector{1.0, 1e-300}, 1e6), 0);
}

TEST(ObjectiveCutoff, TheCutoffFallsToTheNextGridPoint) {
  Problem problem;
  problem.cost_offset = 0.25;
  append_integer(problem, 6, 0, 9);
  append_integer(problem, 15, 0, 9);
  const SearchOptions options;
  ObjectiveCutoff cutoff(problem, options);
  cutoff.set_best_objective(21.25);
  EXPECT_GT(cutoff.value(), 18.25);
  EXPECT_LT(cutoff.value(), 18.26);
  EXPECT_FALSE(cutoff.accepts(21.25));

  problem.add_column(1, 0, 1);
  ObjectiveCutoff without_grid(problem, options);
  without_grid.set_best_objective(21.25);
  EXPECT_NEAR(without_grid.value(), 21.25, 21.25e-9);
  EXPECT_LT(without_grid.value(), 21.25);
}

TEST(Lattice, NeverDeniesASolutionThatExists) {
  for (int seed = 0; seed < 2000; ++seed) {
    Random random(seed);
    const ViewedProblem viewed(
        random_problem(random, {.rows = 12, .cols = 6, .integer_share = seed % 2 == 0 ? 1 : 0.7}));
    EXPECT_FALSE(lacks_integer_solution(viewed.view())) << seed;
  }
}

TEST(Lattice, SeesThroughAContinuousColumn) {
  Problem problem;
  const Col x = problem.add_column(0, -infinity, infinity);
  const Col u = append_integer(problem, 0, 0, infinity);
  const Col v = append_integer(problem, 0, 0, infinity);
  append_row(problem, {{x, 1}, {u, -6}}, 0.5, 0.5);
  Problem solvable = problem;
  append_row(problem, {{x, 2}, {v, -20}}, 3, 3);
  append_row(solvable, {{x, 2}, {v, -20}}, 5, 5);
  EXPECT_TRUE(lacks_integer_solution(ViewedProblem(problem).view()));
  EXPECT_FALSE(lacks_integer_solution(ViewedProblem(solvable).view()));
}

}  // namespace
}  // namespace lp_solve
