#include "mip/heuristics/feasibility_jump.h"

#include <gtest/gtest.h>

#include "model/check.h"
#include "support/random_problems.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

ViewedProblem odd_sum_of_even_terms() {
  Problem problem;
  append_row(problem,
             {{append_integer(problem, 0, -9, 9), 2}, {append_integer(problem, 0, 0, 9), 4}}, 7, 7);
  return ViewedProblem(problem);
}

// How many of 100 feasible problems are solved. Every solution is checked.
int count_solved_by_jumps(double integer_share, bool with_two_sided_rows) {
  Random random(1);
  int solved = 0;
  for (int trial = 0; trial < 100; ++trial) {
    Problem problem = random_problem(random, {.integer_share = integer_share});
    for (const Row row : problem.rows()) {
      if (!with_two_sided_rows && problem.row_upper[row] < infinity)
        problem.row_lower[row] = -infinity;
    }
    const JumpResult result = feasibility_jump(ViewedProblem(problem).view(), 1'000'000, trial);
    if (!result.values) continue;
    ++solved;
    EXPECT_TRUE(is_feasible(problem, *result.values));
  }
  return solved;
}

TEST(FeasibilityJump, SolvesNearlyAllSystemsOfInequalities) {
  EXPECT_GE(count_solved_by_jumps(1, false), 90);
  EXPECT_GE(count_solved_by_jumps(0.6, false), 90);
}

// Moves of one column are at their weakest here.
TEST(FeasibilityJump, SolvesMostSystemsWithEquations) {
  EXPECT_GT(count_solved_by_jumps(1, true), 50);
  EXPECT_GT(count_solved_by_jumps(0.6, true), 50);
}

TEST(FeasibilityJump, GivesUpEarlyWithoutProgress) {
  const JumpResult result = feasibility_jump(odd_sum_of_even_terms().view(), 100'000, 0);
  EXPECT_FALSE(result.values.has_value());
  EXPECT_LT(result.work, 30'000);
}

TEST(FeasibilityJump, ObeysAnInterrupt) {
  const std::atomic<bool> interrupt = true;
  const StopCondition stop(infinity, &interrupt);
  EXPECT_LT(feasibility_jump(odd_sum_of_even_terms().view(), 1'000'000, 0, stop).work, 1000);
}

}  // namespace
}  // namespace lp_solve
