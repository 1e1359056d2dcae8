#include "mip/relaxation/node_lp.h"

#include <gtest/gtest.h>

#include "mip/search_fixture.h"
#include "support/enumeration.h"

namespace lp_solve {
namespace {

TEST(StoredBasis, NeedsNoPivotEvenAfterItsCutsHaveLeftTheLp) {
  Random random(9);
  SearchFixture search(multi_knapsack(6, 30, random));
  Subproblem& subproblem = search.solver.subproblem();
  ASSERT_EQ(search.root.solve_lp(), LpStatus::optimal);
  search.root.find_implications({0});
  search.root.start_cuts();
  ASSERT_GT(search.root.cut_round().added, 0);
  const double objective = subproblem.lp().objective();
  StoredBasis stored;
  subproblem.store_basis(stored);

  search.root.drop_cuts();
  ASSERT_EQ(subproblem.solve(), LpStatus::optimal);
  ASSERT_LT(subproblem.lp().objective(), objective - 1e-6);
  const std::int64_t pivots = subproblem.lp().pivots();
  subproblem.restore_basis(stored);
  ASSERT_EQ(subproblem.solve(), LpStatus::optimal);
  EXPECT_NEAR(subproblem.lp().objective(), objective, 1e-7);
  EXPECT_EQ(subproblem.lp().pivots(), pivots);
}

}  // namespace
}  // namespace lp_solve
