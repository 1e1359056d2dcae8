#include "mip/root/parity.h"

#include <gtest/gtest.h>

#include <vector>

#include "support/small_models.h"

namespace lp_solve {
namespace {

TEST(Parity, KeepsEverySolutionAndFixesWhatAllShare) {
  Random random(8);
  int fixings = 0;
  int refutations = 0;
  for (int trial = 0; trial < 100; ++trial) {
    Problem problem;
    for (int k = 0; k < 4; ++k) append_integer(problem, 1, 0, 1);
    for (int k = 0; k < 4; ++k) append_integer(problem, 0, -1, 2);
    for (int row = 0; row < 4; ++row) {
      std::vector<Entry<Col>> entries{{Col{4 + row}, -2}};
      for (int k = 0; k < 4; ++k) {
        if (random.chance(0.6)) entries.push_back({Col{k}, 1});
      }
      const double side = random.below(2);
      append_row(problem, entries, side, side);
    }
    const std::vector<ColVector<double>> points = feasible_points(problem);
    const ParityDeductions found = deduce_by_parity(ViewedProblem(problem).view());
    ASSERT_EQ(found.is_infeasible, points.empty());
    refutations += static_cast<int>(found.is_infeasible);
    if (points.size() == 1) {
      EXPECT_EQ(found.bounds.size(), 4);
    }
    for (const ColVector<double>& point : points) {
      for (const Bound bound : found.bounds) EXPECT_LE(bound.violation(point), 0);
      fixings += static_cast<int>(found.bounds.size());
    }
  }
  EXPECT_GT(fixings, 50);
  EXPECT_GT(refutations, 5);
}

}  // namespace
}  // namespace lp_solve
