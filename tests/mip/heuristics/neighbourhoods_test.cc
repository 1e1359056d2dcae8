// The sub-MIP heuristics. Each must improve the part of the problem that its rule frees, and leave
// the rest alone.
#include <gtest/gtest.h>

#include <utility>
#include <vector>

#include "mip/search_fixture.h"
#include "model/check.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

// Choosing a neighbourhood takes more than a quarter of this work, so a call stops after the first.
constexpr std::int64_t one_sub_mip = 20'000;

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

  const std::optional<Solution> solution = search.run(Heuristic::rins, one_sub_mip);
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

  const std::optional<Solution> solution = search.run(Heuristic::graph_neighbourhood, one_sub_mip);
  ASSERT_TRUE(solution);
  // One part has its two best items, and the other is still empty.
  EXPECT_EQ(solution->objective, -99);
  EXPECT_NE(solution->values[Col{part_size - 1}], solution->values[Col{2 * part_size - 1}]);
}

// Each of 40 items goes to one of two places, and the second is cheaper. The incumbent has them all
// in the first.
struct Placing : SearchFixture {
  static constexpr int items = 40;

  Placing() : SearchFixture(make_problem()) {
    offer([](int) { return false; });
  }

  static Problem make_problem() {
    Problem problem;
    for (int item = 0; item < items; ++item) {
      append_row(problem,
                 {{append_integer(problem, 2, 0, 1), 1}, {append_integer(problem, 1, 0, 1), 1}}, 1,
                 1);
    }
    return problem;
  }

  template <class IsMoved>
  void offer(IsMoved is_moved) {
    ColVector<double> values;
    for (int item = 0; item < items; ++item) {
      values.push_back(is_moved(item) ? 0 : 1);
      values.push_back(is_moved(item) ? 1 : 0);
    }
    incumbent.offer({objective_value(formulation.problem, values), values});
  }

  double items_moved_by(Heuristic heuristic, std::int64_t work_limit = one_sub_mip) {
    return 2 * items - run(heuristic, work_limit).value_or(Solution{2 * items, {}}).objective;
  }
};

TEST(Mutation, PlacesTenItemsAnew) {
  EXPECT_EQ(Placing().items_moved_by(Heuristic::mutation), 10);
  EXPECT_EQ(Placing().items_moved_by(Heuristic::local_mutation), 10);
}

TEST(Mutation, GoesOnFromEachBetterSolutionWhileItHasWork) {
  EXPECT_GT(Placing().items_moved_by(Heuristic::mutation, 10'000'000), 35);
}

TEST(Crossover, JoinsTheGainsOfTwoSolutions) {
  SearchFixture search(Placing::make_problem());
  ColVector<double> first;
  for (int k = 0; k < 2 * Placing::items; ++k) first.push_back(k % 2 == 0 ? 1 : 0);
  ColVector<double> second = first;
  std::swap(first[Col{0}], first[Col{1}]);
  std::swap(second[Col{2}], second[Col{3}]);
  EXPECT_TRUE(search.incumbent.offer({79, first}));
  EXPECT_FALSE(search.incumbent.offer({79, second}));
  const std::optional<Solution> joined = search.run(Heuristic::crossover, one_sub_mip);
  ASSERT_TRUE(joined);
  std::swap(first[Col{2}], first[Col{3}]);
  EXPECT_EQ(joined->values, first);
}

TEST(Proximity, FlipsNoMoreThanItNeedsToGain) {
  // The objective must fall from 80 to a hundredth below 79.
  EXPECT_EQ(Placing().items_moved_by(Heuristic::proximity), 2);
}

TEST(LocalBranching, FlipsAtMostTwentyBinaries) {
  Placing search;
  NeighbourhoodSize wide;
  wide.widen(3);
  EXPECT_EQ(search.root.solve_lp(), LpStatus::optimal);
  HeuristicCall call{Heuristic::local_branching, one_sub_mip, 0, wide};
  const std::optional<Solution> solution = search.runner.run(call, search.solver).solution;
  ASSERT_TRUE(solution);
  EXPECT_EQ(solution->objective, 70);
}

}  // namespace
}  // namespace lp_solve
