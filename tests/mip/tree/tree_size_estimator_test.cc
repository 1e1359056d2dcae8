#include "mip/tree/tree_size_estimator.h"

#include <gtest/gtest.h>

#include "lp_solve/problem.h"

namespace lp_solve {
namespace {

TEST(TreeSizeEstimator, FollowsThePaceAndNotTheLevel) {
  TreeSizeEstimator steady;
  TreeSizeEstimator stuck;
  for (int step = 1; step <= 50; ++step) {
    steady.record({std::int64_t{1000} * step, 1 - step / 100.0, 0});
    stuck.record({std::int64_t{1000} * step, 0.1 - step * 1e-6, 0});
  }
  EXPECT_NEAR(steady.progress(infinity), 0.5, 0.01);
  EXPECT_LT(stuck.progress(infinity), 0.01);
}

}  // namespace
}  // namespace lp_solve
