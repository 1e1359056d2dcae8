#include "solve/round_off.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

// min cost y, with x + entry y <= limit and both free.
Problem one_row(double cost, double entry, double limit) {
  Problem problem;
  const Row row = problem.add_row(-infinity, limit);
  problem.add_column(0, -infinity, infinity, {{row, 1}});
  problem.add_column(cost, -infinity, infinity, {{row, entry}});
  return problem;
}

ColVector<double> cleaned(const Problem& problem, ColVector<double> values) {
  clean_values(problem, 1e-11, values);
  return values;
}

TEST(RoundOff, DustAndLastBitsGo) {
  EXPECT_EQ(cleaned(one_row(1, 1, 5), {3.0000000000000004, 1e-14}), (ColVector<double>{3, 0}));
}

TEST(RoundOff, ValueThatCountsInARowStays) {
  const ColVector<double> values{3, 1e-12};
  EXPECT_EQ(cleaned(one_row(1, 1e12, 5), values), values);
}

TEST(RoundOff, ValueThatCountsInTheObjectiveStays) {
  const ColVector<double> values{3, 1e-12};
  EXPECT_EQ(cleaned(one_row(-1e10, 1, 5), values), values);
}

TEST(RoundOff, SmallScaledModelKeepsItsValues) {
  const ColVector<double> values{2e-13, 3e-13};
  EXPECT_EQ(cleaned(one_row(1, 1, 5e-13), values), values);
}

TEST(RoundOff, CancellingTermsLeaveZero) {
  Problem problem = one_row(3, 3, 1);
  problem.cost_offset = -0.3;
  Result result;
  result.values = {-0.3, 0.1};
  result.objective = 3 * 0.1 - 0.3;
  result.activities.assign(1, 3 * 0.1 - 0.3);
  clean_result(problem, 1e-11, result);
  EXPECT_EQ(result.objective, 0);
  EXPECT_EQ(result.activities[Row{0}], 0);
}

}  // namespace
}  // namespace lp_solve
