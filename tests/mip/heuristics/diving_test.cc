// The roundings and the dives. Each must reach a solution that none of the others reaches.
#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "mip/search_fixture.h"
#include "model/check.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

constexpr int binary_count = 5;

// Five independent binaries. Each pays for its distance from a fractional target, so the LP puts it
// there and either rounding is feasible. Each rule has a reason to raise one binary alone:
//
//   0  its target is nearer to 1
//   1  it has fewer locks upwards
//   2  its pseudocosts are lower upwards
//   3  its cost is positive
//   4  it is 1 in the incumbent
Problem binaries_with_fractional_targets() {
  Problem problem;
  for (int k = 0; k < binary_count; ++k) append_integer(problem, k == 3 ? 0.01 : -0.01, 0, 1);
  for (const Col binary : IndexRange<Col>(binary_count)) {
    const Col above = problem.add_column(1, 0, 9);
    const Col below = problem.add_column(1, 0, 9);
    const double target = binary == 0 ? 0.6 : 0.4;
    append_row(problem, {{binary, 1}, {above, -1}, {below, 1}}, target, target);
    append_row(problem, {{binary, binary == 1 ? -1.0 : 1.0}, {above, 1}}, -infinity, 5);
  }
  return problem;
}

// Returns the values that the heuristic gives the binaries, as digits.
std::string binaries_chosen_by(Heuristic heuristic) {
  SearchFixture search(binaries_with_fractional_targets());
  const Problem& problem = search.formulation.problem;
  ColVector<double> poor(problem.col_count(), 3);
  for (const Col binary : IndexRange<Col>(binary_count)) {
    const Branching branching = Branching::on_integer(binary, 0.5);
    search.solver.pseudocosts().record_gain(branching, up, binary == 2 ? 1 : 9);
    search.solver.pseudocosts().record_gain(branching, down, binary == 2 ? 9 : 1);
    poor[binary] = binary == 4 ? 1 : 0;
    poor[Col{binary_count + 2 * binary + 1}] += problem.row_upper[Row{2 * binary}] - poor[binary];
  }
  EXPECT_TRUE(is_feasible(problem, poor));
  search.incumbent.offer({objective_value(problem, poor), poor});

  const std::optional<Solution> solution = search.run(heuristic);
  if (!solution) return "none";
  std::string digits;
  for (const Col binary : IndexRange<Col>(binary_count)) {
    digits += solution->values[binary] == 1 ? '1' : '0';
  }
  return digits;
}

TEST(Rounding, GoesToTheNearestIntegers) {
  EXPECT_EQ(binaries_chosen_by(Heuristic::rounding), "10000");
}

TEST(Rounding, SimpleRoundingGoesWhereNoRowCanBreak) {
  Problem problem;
  const Col binary = append_integer(problem, 1, 0, 1);
  append_row(problem, {{binary, 1}, {problem.add_column(10, 0, 9), 1}}, 0.4, infinity);
  const std::optional<Solution> nearest = SearchFixture(problem).run(Heuristic::rounding);
  const std::optional<Solution> simple = SearchFixture(problem).run(Heuristic::simple_rounding);
  ASSERT_TRUE(nearest && simple);
  EXPECT_EQ(nearest->values[binary], 0);
  EXPECT_EQ(simple->values[binary], 1);
}

TEST(Diving, ByLargestValueRaisesEveryFractionalColumn) {
  EXPECT_EQ(binaries_chosen_by(Heuristic::largest_value_dive), "11111");
}

TEST(Diving, ByLocksGoesWhereFewerRowsCanBreak) {
  EXPECT_EQ(binaries_chosen_by(Heuristic::fewest_locks_dive), "01000");
}

TEST(Diving, ByPseudocostsGoesTheCheaperWay) {
  EXPECT_EQ(binaries_chosen_by(Heuristic::pseudocost_dive), "00100");
}

TEST(Diving, ByVectorLengthGoesAgainstTheObjective) {
  EXPECT_EQ(binaries_chosen_by(Heuristic::vector_length_dive), "00010");
}

TEST(Diving, GuidedHeadsForTheIncumbent) {
  EXPECT_EQ(binaries_chosen_by(Heuristic::guided_dive), "00001");
}

// Nested loops, as in an analysis of execution times. Each runs up to 100 times for every three
// runs of the one around it, and the innermost some 1e11 times.
TEST(Diving, RoundsLargeIntegersTowardZeroFromTheSmallestUp) {
  Problem problem;
  ColVector<double> expected{100};
  append_integer(problem, -1, 0, 100);
  for (const Col outer : IndexRange<Col>(6)) {
    append_row(problem, {{append_integer(problem, -1, 0, infinity), 3}, {outer, -100}}, -infinity,
               0);
    expected.push_back(std::floor(100 * expected[outer] / 3));
  }
  const std::optional<Solution> solution =
      SearchFixture(problem).run(Heuristic::largest_value_dive);
  ASSERT_TRUE(solution);
  EXPECT_EQ(solution->values, expected);
}

}  // namespace
}  // namespace lp_solve
