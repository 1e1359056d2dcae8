// The heuristics that look for a first solution, on models where zero is infeasible and both
// roundings fail.
#include <gtest/gtest.h>

#include <vector>

#include "mip/search_fixture.h"
#include "model/check.h"
#include "support/random_problems.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

bool defeats_rounding(const Problem& problem) {
  return !is_feasible(problem, ColVector<double>(problem.col_count())) &&
         !SearchFixture(problem).run(Heuristic::rounding) &&
         !SearchFixture(problem).run(Heuristic::simple_rounding);
}

// Returns on how many of 30 such models the heuristic finds a solution. All of them have one.
int count_solved_beyond_rounding(Heuristic heuristic, std::int64_t work_limit = 100'000'000,
                                 bool may_use_sub_mips = false) {
  Random random(1);
  int solved = 0;
  for (int models = 0; models < 30;) {
    const Problem problem =
        random_problem(random, {.rows = 10, .cols = 16, .boxed = true, .integer_share = 1});
    if (!defeats_rounding(problem)) continue;
    ++models;
    const std::optional<Solution> solution =
        SearchFixture(problem).run(heuristic, work_limit, may_use_sub_mips);
    solved += static_cast<int>(solution && is_feasible(problem, solution->values));
  }
  return solved;
}

TEST(FeasibilityPump, SolvesMostModelsThatDefeatRounding) {
  EXPECT_GE(count_solved_beyond_rounding(Heuristic::feasibility_pump), 25);
}

TEST(FeasibilityJump, SolvesMostModelsThatDefeatRounding) {
  EXPECT_GT(count_solved_beyond_rounding(Heuristic::feasibility_jump), 15);
}

TEST(FeasibilityHeuristics, ThoseWithNoLpSolveMostModelsThatDefeatRounding) {
  for (const Heuristic heuristic :
       {Heuristic::local_search, Heuristic::fix_and_propagate, Heuristic::repair}) {
    EXPECT_GT(count_solved_beyond_rounding(heuristic, 3'000'000), 15)
        << static_cast<int>(heuristic);
  }
}

TEST(Diving, RepairsItsLastPointIfItFails) {
  constexpr std::int64_t work = 3'000'000;
  EXPECT_GT(count_solved_beyond_rounding(Heuristic::largest_value_dive, work, true),
            count_solved_beyond_rounding(Heuristic::largest_value_dive, work) + 3);
}

TEST(ZeroObjective, FindsASolutionWhereverRensDoes) {
  const int solved = count_solved_beyond_rounding(Heuristic::zero_objective);
  EXPECT_EQ(solved, count_solved_beyond_rounding(Heuristic::rens));
  EXPECT_GT(solved, 5);
}

// Its search is complete, so with enough work it cannot miss.
TEST(RapidLearning, SolvesEverySmallModelThatDefeatsRounding) {
  EXPECT_EQ(count_solved_beyond_rounding(Heuristic::rapid_learning), 30);
}

TEST(RapidLearning, PlacesTwelveQueens) {
  constexpr int size = 12;
  Problem problem;
  std::vector<std::vector<Entry<Col>>> lines(std::size_t{6} * size);
  for (int rank = 0; rank < size; ++rank) {
    for (int file = 0; file < size; ++file) {
      const Col queen = append_integer(problem, 0, 0, 1);
      for (const int line : {rank, size + file, 2 * size + rank + file, 5 * size + rank - file}) {
        lines[line].push_back({queen, 1});
      }
    }
  }
  for (int line = 0; line < std::ssize(lines); ++line) {
    append_row(problem, lines[line], line < 2 * size ? 1 : -infinity, 1);
  }
  ASSERT_TRUE(defeats_rounding(problem));
  EXPECT_TRUE(SearchFixture(problem).run(Heuristic::rapid_learning));
}

}  // namespace
}  // namespace lp_solve
