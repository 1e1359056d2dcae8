// What a search has to show while its first LP is not solved yet.
#include <gtest/gtest.h>

#include <vector>

#include "lp/driver.h"
#include "mip/search_fixture.h"
#include "model/check.h"

namespace lp_solve {
namespace {

// Its LP takes many hundreds of pivots.
Problem large_set_cover() {
  constexpr int rows = 500;
  Random random(1);
  Problem problem;
  for (int row = 0; row < rows; ++row) problem.add_row(1, infinity);
  for (int col = 0; col < 2 * rows; ++col) {
    std::vector<Entry<Row>> entries;
    for (int first = 0; first < rows; first += 100)
      entries.push_back(
          {Row{first + (first == col % rows / 100 * 100 ? col % 100 : random.below(100))}, 1});
    problem.is_integer[problem.add_column(random.integer(10, 12), 0, 1, entries)] = true;
  }
  return problem;
}

TEST(LongLp, PausesForHeuristicsAndEndsIfTheyFindWhatWasAskedFor) {
  const Problem problem = large_set_cover();
  Options options;
  options.simplex.lp_method = LpMethod::simplex;  // so that pivots measure the LP's progress
  options.search.stop_at_first_solution = true;
  options.search.techniques.feasibility_jump = false;
  const auto search_pausing_after = [&](std::int64_t work, int threads) {
    Observer silent;
    options.threads = threads;
    return search(problem, options, {.root = {.work_before_pauses = work}}, silent, {});
  };
  const SearchResult early = search_pausing_after(0, 1);
  const SearchResult late = search_pausing_after(unlimited, 1);
  ASSERT_TRUE(early.best && late.best);
  EXPECT_TRUE(is_feasible(problem, early.best->values));
  EXPECT_LT(early.statistics.pivots, late.statistics.pivots / 2);
  EXPECT_GT(early.bound, 0);
  EXPECT_LT(early.bound, late.bound);
  EXPECT_EQ(search_pausing_after(0, 2).statistics.work, early.statistics.work);
}

TEST(LongLp, AWorkLimitCountsAllTheWorkOfEarlierSolves) {
  SimplexOptions options;
  options.lp_method = LpMethod::simplex;
  Simplex lp(large_set_cover(), options);
  ASSERT_EQ(solve_lp(lp), LpStatus::optimal);
  const std::int64_t pivots = lp.pivots();
  for (const Col col : IndexRange<Col>(100)) lp.set_bounds(col, 1, 1);
  lp.stop_after(lp.work());
  EXPECT_EQ(lp.solve(), LpStatus::stopped);
  EXPECT_LE(lp.pivots(), pivots + 1);
}

TEST(LongLp, StoppedAtAnyPointItProvesABoundThatRisesToTheOptimum) {
  const Problem problem = large_set_cover();
  SearchFixture full(problem);
  ASSERT_EQ(full.root.solve_lp(), LpStatus::optimal);
  const double optimum = full.root.lp().objective();
  double bound = 0;
  for (const int divisor : {1000, 30, 2}) {
    SearchFixture search(problem);
    Subproblem& subproblem = search.solver.subproblem();
    subproblem.lp().stop_after(full.root.lp().work() / divisor);
    ASSERT_EQ(subproblem.solve(), LpStatus::stopped);
    EXPECT_LT(subproblem.lp().work(), full.root.lp().work());
    EXPECT_GT(subproblem.bound(), bound);
    bound = subproblem.bound();
    EXPECT_LE(bound, optimum);
  }
  EXPECT_GT(bound, 0.95 * optimum);
}

}  // namespace
}  // namespace lp_solve
