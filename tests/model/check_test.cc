#include "model/check.h"

#include <gtest/gtest.h>

#include <cmath>

namespace lp_solve {
namespace {

constexpr Row first_row{0};

constexpr Col x{0};
constexpr Col y{1};

// min x + 2 y, with x + y >= 4, x <= 3 and both nonnegative. The optimum is (3, 1), with dual 2.
Problem covering() {
  Problem problem;
  problem.add_row(4, infinity);
  problem.add_column(1, 0, 3, {{first_row, 1}});
  problem.add_column(2, 0, infinity, {{first_row, 1}});
  return problem;
}

TEST(Check, ToleranceGrowsWithTheBound) {
  EXPECT_TRUE(lies_within(-0.9e-6, 0, 1));
  EXPECT_FALSE(lies_within(-1.1e-6, 0, 1));
  EXPECT_TRUE(lies_within(1e6 + 0.9, 0, 1e6));
  EXPECT_FALSE(lies_within(1e6 + 1.1, 0, 1e6));
  EXPECT_FALSE(lies_within(std::nan(""), -infinity, infinity));
  EXPECT_FALSE(lies_within(infinity, 0, infinity));
}

TEST(Check, SumsKeepSmallTermsBesideCancellingOnes) {
  Problem problem;
  problem.add_row(0, 0);
  for (const double entry : {1e17, 1.0, -1e17})
    problem.add_column(entry, 0, 1, {{first_row, entry}});
  EXPECT_EQ(objective_value(problem, {1, 1, 1}), 1);
  EXPECT_EQ(row_activities(problem, {1, 1, 1})[first_row], 1);
}

TEST(Check, IntegersMustBeExact) {
  Problem problem = covering();
  problem.is_integer[y] = true;
  EXPECT_TRUE(is_feasible(problem, {3, 1}));
  EXPECT_FALSE(is_feasible(problem, {3, 1 + 1e-12}));
  EXPECT_FALSE(is_feasible(problem, {2, 1}));
}

TEST(Check, SemicontinuousColumnsAndSetsNeedExactZeros) {
  Problem problem = covering();
  problem.col_lower[x] = 2;
  problem.is_semicontinuous[x] = true;
  EXPECT_TRUE(is_feasible(problem, {0, 4}));
  EXPECT_FALSE(is_feasible(problem, {1e-12, 4}));

  problem = covering();
  problem.sets.push_back({.members = {{x, 1}, {y, 2}}});
  EXPECT_TRUE(is_feasible(problem, {0, 4}));
  EXPECT_FALSE(is_feasible(problem, {1e-12, 4}));
}

TEST(Check, DualsProveOnlyTheOptimum) {
  const RowVector<double> duals(1, 2.0);
  EXPECT_TRUE(is_optimal(covering(), {3, 1}, duals));
  EXPECT_FALSE(is_optimal(covering(), {2, 2}, duals));
  EXPECT_FALSE(is_optimal(covering(), {3, 2}, duals));
  EXPECT_FALSE(is_optimal(covering(), {3, 1}, RowVector<double>(1, 1.0)));
}

TEST(Check, ARowOfIntegersIsJudgedExactly) {
  Problem problem;
  problem.add_row(-infinity, 99999999999999.9);
  problem.is_integer[problem.add_column(0, 0, infinity, {{first_row, 0.1}})] = true;
  EXPECT_TRUE(meets_rows_within(problem, ColVector<double>(1, 1e15 - 1), 0));
  EXPECT_TRUE(meets_rows_within(problem, ColVector<double>(1, 1e15), 0.1 + 1e-12));
  EXPECT_FALSE(meets_rows_within(problem, ColVector<double>(1, 1e15), 0.1 - 1e-12));
}

TEST(Check, RayMustImproveAndNeverBeStopped) {
  Problem problem = covering();
  EXPECT_FALSE(is_improving_ray(problem, {0, 1}));
  problem.cost = {-1, -1};
  EXPECT_TRUE(is_improving_ray(problem, {0, 1}));
  EXPECT_FALSE(is_improving_ray(problem, {1, 0}));
  problem.row_upper[first_row] = 1e20;
  EXPECT_FALSE(is_improving_ray(problem, {0, 1}));
}

}  // namespace
}  // namespace lp_solve
