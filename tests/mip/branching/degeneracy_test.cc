#include "mip/branching/degeneracy.h"

#include <gtest/gtest.h>

#include "lp/driver.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

// Returns the weight for an LP of twenty binaries, of which the first few have a cost.
double weight_with_costly_columns(int count) {
  Problem problem;
  for (int k = 0; k < 20; ++k) append_integer(problem, k < count ? 1 : 0, 0, 1);
  Simplex lp(problem, {});
  EXPECT_EQ(solve_lp(lp), LpStatus::optimal);
  return gain_weight_of(lp);
}

TEST(Degeneracy, GainsCountForLessAsMoreColumnsMoveAtNoCost) {
  EXPECT_EQ(weight_with_costly_columns(20), 1);
  EXPECT_EQ(weight_with_costly_columns(5), 1);
  EXPECT_DOUBLE_EQ(weight_with_costly_columns(3), 1e-2);
  EXPECT_DOUBLE_EQ(weight_with_costly_columns(1), 1e-4);
  EXPECT_DOUBLE_EQ(weight_with_costly_columns(0), 1e-6);
}

}  // namespace
}  // namespace lp_solve
