#include "solve/linear.h"

#include <gtest/gtest.h>

#include <string>

#include "lp/driver.h"
#include "lp_solve/read.h"
#include "lp_solve/solve.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

Result solved(const Problem& problem, const Options& options) {
  Observer silent;
  return solve_linear(problem, options, silent, {});
}

Problem enlarged(Problem problem) {
  for (int count = 0; count < 500; ++count) problem.add_row(-1, 1);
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

TEST(Linear, TheProofMendsWhatLooseTolerancesLetThrough) {
  Problem problem;
  const Row row = problem.add_row(1e-3, infinity);
  problem.add_column(1, 0, infinity, {{row, 1e-4}});
  Options sloppy = Options::textbook();
  sloppy.simplex.primal_tolerance = sloppy.simplex.dual_tolerance = sloppy.simplex.min_pivot = 0.1;
  EXPECT_DOUBLE_EQ(solved(enlarged(problem), sloppy).objective, 10);
}

TEST(Linear, ATinyEntryInALargeUnscaledLpCounts) {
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

TEST(Linear, PresolveChangesNoVerdict) {
  Problem problem;
  const Row at_most = problem.add_row(-infinity, 1);
  const Row at_least = problem.add_row(1.0000004, infinity);
  for (const double cost : {-1, 0})
    problem.add_column(cost, 0, infinity, {{at_most, 1}, {at_least, 1}});
  for (const Options& options : {Options{}, Options::textbook()}) {
    EXPECT_EQ(solved(problem, options).status, Status::infeasible);
  }
}

TEST(Linear, AnInfeasibleLpGoesOnFromTheBasisOfItsPresolvedForm) {
  struct PivotCounter : Observer {
    bool wants_pivots() const override { return true; }
    void on_phase(const PhaseEvent& /*event*/) override { by_phase.push_back(0); }
    void on_pivot(const PivotEvent& /*event*/) override { ++by_phase.back(); }
    std::vector<int> by_phase;
  };
  Random random(1);
  int presolved = 0;
  int restored = 0;
  for (int trial = 0; trial < 200; ++trial) {
    PivotCounter counter;
    const Problem problem = random_problem(random, {.rows = 40, .cols = 20, .feasible = false});
    if (solve_linear(problem, {}, counter, {}).status != Status::infeasible ||
        counter.by_phase.size() != 3)
      continue;
    presolved += counter.by_phase[1];
    restored += counter.by_phase[2];
  }
  EXPECT_GT(presolved, 200);
  EXPECT_LT(4 * restored, presolved);
}

TEST(Linear, KeepsWhatPresolveHasDoneBeforeItsVerdict) {
  std::string chain;
  for (int k = 0; k < 500; ++k)
    chain += "x" + std::to_string(k + 1) + " - x" + std::to_string(k) + " >= 1;";
  const Result infeasible = solve(read_text("min: x0;" + chain + "x500 <= 499;"));
  const Result unbounded = solve(read_text("max: x0;" + chain));
  EXPECT_EQ(infeasible.status, Status::infeasible);
  EXPECT_EQ(unbounded.status, Status::unbounded);
  EXPECT_LT(infeasible.statistics.pivots + unbounded.statistics.pivots, 10);
}

}  // namespace
}  // namespace lp_solve
