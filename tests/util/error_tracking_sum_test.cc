#include "util/error_tracking_sum.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

TEST(ErrorTrackingSum, ItsErrorCoversTheRoundingOfTheTerms) {
  ErrorTrackingSum sum;
  for (const double term : {0.1, 0.2, -0.3}) sum.add(term);
  EXPECT_NE(sum.value(), 0);
  EXPECT_LT(std::abs(sum.value()), sum.error());
}

TEST(ErrorTrackingSum, ALargeTermCountsInTheErrorUnlessItIsRemoved) {
  ErrorTrackingSum cancelled;
  cancelled.add(1e15);
  cancelled.add(0.25);
  ErrorTrackingSum removed = cancelled;
  cancelled.add(-1e15);
  removed.remove(1e15);
  EXPECT_EQ(cancelled.value(), 0.25);
  EXPECT_EQ(removed.value(), 0.25);
  EXPECT_GT(cancelled.error(), 1);
  EXPECT_LT(removed.error(), 1e-14);
}

}  // namespace
}  // namespace lp_solve
