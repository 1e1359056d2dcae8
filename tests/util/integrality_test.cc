#include "util/integrality.h"

#include <gtest/gtest.h>

#include <vector>

#include "lp_solve/problem.h"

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

}  // namespace
}  // namespace lp_solve
