#include "solve/linear.h"

#include <gtest/gtest.h>

#include "lp/driver.h"
#include "lp/precise/precise_simplex.h"
#include "model/check.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

Result solved(const Problem& problem, const Options& options) {
  Observer silent;
  return solve_linear(problem, options, silent, {});
}

// With so many more rows that the precise simplex is not tried.
Problem enlarged(Problem problem) {
  while (tableau_size(problem) <= largest_precise_tableau) problem.add_row(-1, 1);
  return problem;
}

TEST(Linear, TinyCostOnAHugeRangeCounts) {
  Problem problem;
  const Row row = problem.add_row(1, infinity);
  problem.add_column(1, 0, 5, {{row, 1}});
  const Col far = problem.add_column(-1e-13, 1, 1e15, {{row, 1}});
  EXPECT_DOUBLE_EQ(solved(problem, Options::textbook()).objective, -100);
  problem.col_upper[far] = infinity;
  EXPECT_EQ(solved(problem, Options::textbook()).status, Status::unbounded);
}

TEST(Linear, NearlyParallelRowsMeetFarAway) {
  Problem problem;
  const Row above = problem.add_row(1, infinity);
  const Row below = problem.add_row(-infinity, 0);
  problem.add_column(0, 0, infinity, {{above, 1}, {below, 1}});
  problem.add_column(1, 0, infinity, {{above, -1}, {below, -1 - 0x1p-42}});
  for (const Options& options : {Options{}, Options::textbook()}) {
    EXPECT_EQ(solved(problem, options).objective, 0x1p42);
  }
}

TEST(Linear, RetriesMendWhatLooseTolerancesLetThrough) {
  Problem problem;
  const Row row = problem.add_row(1e-3, infinity);
  problem.add_column(1, 0, infinity, {{row, 1e-4}});
  Options sloppy = Options::textbook();
  sloppy.simplex.primal_tolerance = sloppy.simplex.dual_tolerance = sloppy.simplex.min_pivot = 0.1;
  EXPECT_DOUBLE_EQ(solved(enlarged(problem), sloppy).objective, 10);
}

TEST(Linear, RetriesRescaleALargeLpWhoseVerdictIsInDoubt) {
  Problem problem;
  const Row row = problem.add_row(1, infinity);
  problem.add_column(1, 0, infinity, {{row, 1e-13}});
  EXPECT_DOUBLE_EQ(solved(enlarged(problem), Options::textbook()).objective, 1e13);
}

TEST(Linear, RoundOffInAnEmptyRowIsNoContradiction) {
  Problem problem;
  problem.add_row(2.8e-14, 2.8e-14);
  Simplex simplex(problem, {});
  EXPECT_EQ(solve_lp(simplex), LpStatus::optimal);
}

TEST(Linear, PreciseSimplexAgreesWithTheUsualOne) {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const Problem problem =
        random_problem(random, {.rows = 3 + trial % 30, .cols = 25, .feasible = trial % 3 != 0});
    Simplex usual(problem, {});
    const LpStatus status = solve_lp(usual);
    for (const Basis& start : {Basis{}, usual.basis()}) {
      PreciseSimplex precise(problem, start, {});
      ASSERT_EQ(precise.solve(100'000'000), status) << trial;
      const LpSolution solution = precise.solution();
      EXPECT_TRUE(status != LpStatus::optimal ||
                  is_optimal(problem, solution.values, solution.duals));
    }
  }
}

}  // namespace
}  // namespace lp_solve
