// The sub-MIP heuristics. Each must improve the part of the problem that its rule frees, and leave
// the rest alone.
#include <gtest/gtest.h>

#include <vector>

#include "mip/search_fixture.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

// A knapsack of capacity 10 whose items weigh 6, 5, 5 and 4, and are worth 61, 50, 49 and 10. The
// LP takes the first item and most of the second. The optimum is the second and the third.
void append_knapsack(Problem& problem) {
  append_row(problem,
             {{append_integer(problem, -61, 0, 1), 6},
              {append_integer(problem, -50, 0, 1), 5},
              {append_integer(problem, -49, 0, 1), 5},
              {append_integer(problem, -10, 0, 1), 4}},
             -infinity, 10);
}

// Ten binaries that are best left at zero, so that a neighbourhood is a small part of the problem.
void append_idle_binaries(Problem& problem) {
  for (int k = 0; k < 10; ++k) append_integer(problem, 1, 0, 1);
}

// The LP's optimum is (2.7, 2.55). Plain rounding raises x first and ends at (3, 2), but (2, 3) is
// better.
TEST(Rens, FindsTheBestRoundingOfTheLpPoint) {
  Problem problem;
  const Col x = append_integer(problem, -10, 0, 5);
  const Col y = append_integer(problem, -12, 0, 5);
  append_row(problem, {{x, 3}, {y, 2}}, -infinity, 13.2);
  append_row(problem, {{x, 2}, {y, 3}}, -infinity, 13.05);
  append_idle_binaries(problem);

  const std::optional<Solution> rounded = SearchFixture(problem).run(Heuristic::rounding);
  const std::optional<Solution> best = SearchFixture(problem).run(Heuristic::rens);
  ASSERT_TRUE(rounded && best);
  EXPECT_EQ(rounded->objective, -54);
  EXPECT_EQ(best->objective, -56);
}

TEST(Rins, FreesOnlyTheColumnsOnWhichTheLpAndTheIncumbentDiffer) {
  Problem problem;
  append_knapsack(problem);
  append_knapsack(problem);
  append_idle_binaries(problem);
  SearchFixture search(problem);
  // The LP is (1, 0.8, 0, 0) twice. So the first knapsack is free to reach its optimum, and the
  // second must keep its first item.
  ColVector<double> values{0, 0, 1, 0, 1, 0, 0, 0};
  values.resize(problem.col_count());
  search.incumbent.offer({-110, values});

  const std::optional<Solution> solution = search.run(Heuristic::rins);
  ASSERT_TRUE(solution);
  values[Col{1}] = 1;
  EXPECT_EQ(solution->values, values);
}

TEST(GraphNeighbourhood, FreesOneOfTwoPartsThatShareNoRow) {
  constexpr int part_size = 50;  // that of a first neighbourhood
  Problem problem;
  for (int part = 0; part < 2; ++part) {
    std::vector<Entry<Col>> items;
    for (int k = 1; k <= part_size; ++k) items.push_back({append_integer(problem, -k, 0, 1), 2});
    append_row(problem, items, -infinity, 5);
  }
  SearchFixture search(problem);
  search.incumbent.offer({0, ColVector<double>(problem.col_count())});

  const std::optional<Solution> solution = search.run(Heuristic::graph_neighbourhood);
  ASSERT_TRUE(solution);
  // One part has its two best items, and the other is still empty.
  EXPECT_EQ(solution->objective, -99);
  EXPECT_NE(solution->values[Col{part_size - 1}], solution->values[Col{2 * part_size - 1}]);
}

}  // namespace
}  // namespace lp_solve
