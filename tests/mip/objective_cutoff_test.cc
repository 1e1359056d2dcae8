#include "mip/objective_cutoff.h"

#include <gtest/gtest.h>

#include "support/small_models.h"

namespace lp_solve {
namespace {

TEST(ObjectiveCutoff, TheCutoffFallsToTheNextGridPoint) {
  Problem problem;
  problem.cost_offset = 0.25;
  append_integer(problem, 6, 0, 9);
  append_integer(problem, 15, 0, 9);
  const SearchOptions options;
  ObjectiveCutoff cutoff(problem, options);
  cutoff.set_best_objective(21.25);
  EXPECT_GT(cutoff.value(), 18.25);
  EXPECT_LT(cutoff.value(), 18.26);
  EXPECT_FALSE(cutoff.accepts(21.25));
  EXPECT_EQ(cutoff.rounded_bound(12.5), 15.25);
  EXPECT_LT(cutoff.rounded_bound(12.25 + 1e-9), 12.26);

  problem.add_column(1, 0, 1);
  ObjectiveCutoff without_grid(problem, options);
  without_grid.set_best_objective(21.25);
  EXPECT_NEAR(without_grid.value(), 21.25, 21.25e-9);
  EXPECT_LT(without_grid.value(), 21.25);
}

}  // namespace
}  // namespace lp_solve
