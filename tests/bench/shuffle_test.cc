#include "bench/shuffle.h"

#include <gtest/gtest.h>

#include "mip/solver.h"
#include "model/check.h"
#include "support/enumeration.h"

namespace lp_solve {
namespace {

TEST(Shuffle, MovesRowsAndColumnsOnlyIfGivenRandomNumbers) {
  Random random(1);
  Problem problem = multi_knapsack(8, 20, random);
  for (const Row row : problem.rows()) problem.row_upper[row] += random.fraction();
  const Problem shuffled = Shuffle(problem, random).shuffled(problem);
  EXPECT_NE(shuffled.row_upper, problem.row_upper);
  EXPECT_NE(shuffled.cost, problem.cost);
  EXPECT_EQ(Shuffle(problem).shuffled(problem), problem);
}

TEST(Shuffle, MovesNoOptimum) {
  for (int seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = random_discrete_model(seed);
    const std::optional<Solution> optimum = solve_by_enumeration(problem);
    Random random(seed);
    const Shuffle shuffle(problem, random);
    Options options;
    if (optimum) options.search.known_optimum = shuffle.shuffled(optimum->values);

    Observer silent;
    const SearchResult result = search(shuffle.shuffled(problem), options, {}, silent, {});
    ASSERT_TRUE(result.is_complete);
    ASSERT_EQ(result.best.has_value(), optimum.has_value());
    if (!result.best || !optimum) continue;
    const ColVector<double> values = shuffle.restored(result.best->values);
    EXPECT_TRUE(is_feasible(problem, values));
    EXPECT_NEAR(objective_value(problem, values), optimum->objective, 1e-6);
  }
}

}  // namespace
}  // namespace lp_solve
