#include "mip/heuristics/local_search.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <vector>

#include "model/check.h"
#include "support/enumeration.h"
#include "support/random_problems.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

LocalSearchResult search_from_zero(const Problem& problem, Random& random,
                                   const StopCondition& stop = {}) {
  return search_locally(ViewedProblem(problem).view(), ColVector<double>(problem.col_count()),
                        infinity, 1'000'000, random, stop);
}

// The items would fill all but half a bin of `fewest_bins`, and there are a few bins to spare.
Problem tight_bin_packing(int fewest_bins, Random& random) {
  constexpr int capacity = 150;
  std::vector<double> sizes;
  for (int left = fewest_bins * capacity - capacity / 2; left > 0;) {
    const int size = std::min(left, random.integer(20, 100));
    sizes.push_back(size);
    left -= size;
  }
  Problem problem;
  std::vector<std::vector<Entry<Col>>> places(sizes.size());
  for (int bin = 0; bin < fewest_bins + 5; ++bin) {
    std::vector<Entry<Col>> load{{append_integer(problem, 1, 0, 1), -capacity}};
    for (std::size_t item = 0; item < sizes.size(); ++item) {
      const Col is_in_bin = append_integer(problem, 0, 0, 1);
      load.push_back({is_in_bin, sizes[item]});
      places[item].push_back({is_in_bin, 1});
    }
    append_row(problem, load, -infinity, 0);
  }
  for (const auto& place : places) append_row(problem, place, 1, 1);
  return problem;
}

TEST(LocalSearch, RearrangesAPackingWhereReopeningABinWouldBeEasier) {
  constexpr int fewest_bins = 25;
  Random random(4);
  int optimal = 0;
  for (int trial = 0; trial < 20; ++trial) {
    const Problem problem = tight_bin_packing(fewest_bins, random);
    const LocalSearchResult result =
        search_locally(ViewedProblem(problem).view(), ColVector<double>(problem.col_count()),
                       infinity, 20'000'000, random);
    ASSERT_TRUE(result.is_solution && is_feasible(problem, result.point));
    optimal += static_cast<int>(objective_value(problem, result.point) == fewest_bins);
  }
  EXPECT_GE(optimal, 12);
}

TEST(LocalSearch, GoesOnPastItsFirstSolutionToTheOptimumOfMostKnapsacks) {
  Random random(1);
  int optimal = 0;
  for (int trial = 0; trial < 20; ++trial) {
    const Problem problem = multi_knapsack(3, 10, random);
    double optimum = infinity;
    for (const ColVector<double>& point : feasible_points(problem))
      optimum = std::min(optimum, objective_value(problem, point));
    const LocalSearchResult result = search_from_zero(problem, random);
    ASSERT_TRUE(result.is_solution && is_feasible(problem, result.point));
    optimal += static_cast<int>(objective_value(problem, result.point) == optimum);
  }
  EXPECT_GE(optimal, 16);
}

TEST(LocalSearch, SolvesMostMixedSystemsAndClaimsNoFalseSolution) {
  Random random(2);
  int solved = 0;
  for (int trial = 0; trial < 50; ++trial) {
    const Problem problem = random_problem(random, {.boxed = true, .integer_share = 0.7});
    const LocalSearchResult result = search_from_zero(problem, random);
    EXPECT_EQ(result.is_solution, is_feasible(problem, result.point)) << trial;
    solved += static_cast<int>(result.is_solution);
  }
  EXPECT_GT(solved, 25);
}

TEST(LocalSearch, ReturnsItsNearestMissAndGivesUpEarly) {
  Problem problem;
  const Col x = append_integer(problem, 0, 0, 9);
  const Col y = append_integer(problem, 0, 0, 9);
  append_row(problem, {{x, 2}}, 7, 7);
  append_row(problem, {{y, 1}}, 5, 5);
  Random random(3);
  const LocalSearchResult result = search_from_zero(problem, random);
  EXPECT_FALSE(result.is_solution);
  EXPECT_EQ(result.point[y], 5);
  EXPECT_LT(result.work, 400'000);

  const std::atomic<bool> interrupt = true;
  EXPECT_LT(search_from_zero(problem, random, {infinity, &interrupt}).work, 1000);
}

}  // namespace
}  // namespace lp_solve
