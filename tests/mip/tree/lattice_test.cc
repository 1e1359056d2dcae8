#include "mip/tree/lattice.h"

#include <gtest/gtest.h>

#include "support/random_problems.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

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
