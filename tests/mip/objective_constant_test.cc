// A constant in the objective moves every value that the search reports, and nothing else.
#include <gtest/gtest.h>

#include "mip/solver.h"
#include "support/enumeration.h"

namespace lp_solve {
namespace {

struct LastSolution : Observer {
  void on_solution(const SolutionEvent& event) override { objective = event.objective; }

  double objective = infinity;
};

SearchResult search_with_constant(double constant, const Options& options = {}) {
  Random random(3);
  Problem problem = multi_knapsack(5, 22, random);
  problem.is_integer[Col{0}] = false;
  problem.cost_offset = constant;
  LastSolution last;
  SearchResult result = search(problem, options, {}, last, {});
  if (result.best) {
    EXPECT_DOUBLE_EQ(last.objective, result.best->objective);
  }
  return result;
}

TEST(ObjectiveConstant, DoesNotSteerTheSearch) {
  const SearchResult bare = search_with_constant(0);
  for (const double constant : {1e6, -1e9}) {
    const SearchResult shifted = search_with_constant(constant);
    ASSERT_TRUE(bare.best && shifted.best && shifted.is_complete);
    EXPECT_EQ(shifted.best->values, bare.best->values);
    EXPECT_EQ(shifted.statistics.work, bare.statistics.work);
    EXPECT_DOUBLE_EQ(shifted.bound, bare.bound + constant);
  }
}

TEST(ObjectiveConstant, CountsInTheUsersLimitsAndGaps) {
  const double optimum = search_with_constant(1e6).bound;
  Options options;
  options.search.objective_limit = optimum;
  EXPECT_EQ(search_with_constant(1e6, options).bound, optimum);
  options.search.objective_limit = optimum - 0.5;
  EXPECT_FALSE(search_with_constant(1e6, options).best);

  options = {};
  options.search.relative_gap = 1e-3;
  EXPECT_LT(10 * search_with_constant(1e6, options).statistics.nodes,
            search_with_constant(0, options).statistics.nodes);
}

TEST(ObjectiveConstant, NarrowsTheGapWhereItCancels) {
  Problem problem;
  problem.add_column(1, 0, infinity);
  const SearchOptions options;
  ObjectiveCutoff cutoff(problem, options, {.constant = -1e5});
  cutoff.set_best_objective(1e5 + 1);
  EXPECT_LT(cutoff.value(), 1e5 + 1);
  EXPECT_GT(cutoff.value(), 1e5 + 1 - 1e-9);
}

}  // namespace
}  // namespace lp_solve
