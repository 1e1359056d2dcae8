// Components and the reformulation with binaries, against the search without them.
#include <gtest/gtest.h>

#include <string>

#include "mip/components.h"
#include "mip/solver.h"
#include "model/check.h"
#include "presolve/binary_reformulation.h"
#include "support/enumeration.h"
#include "support/trials.h"

namespace lp_solve {
namespace {

SearchResult search_with_nodes(const Problem& problem, std::int64_t nodes, bool is_quick = true) {
  Observer silent;
  return search(problem, {}, {.limits = {.nodes = nodes}, .root = {.searches_quickly = is_quick}},
                silent, {});
}

void append_part(const Problem& part, Problem& whole) {
  const int first_row = whole.row_count();
  const int first_col = whole.col_count();
  for (const Row row : part.rows()) whole.add_row(part.row_lower[row], part.row_upper[row]);
  for (const Col col : part.cols()) {
    for (const auto [row, value] : part.matrix[col])
      whole.matrix.add_entry(Row{first_row + row}, value);
    const Col added = whole.add_column(part.cost[col], part.col_lower[col], part.col_upper[col]);
    whole.is_integer[added] = part.is_integer[col];
    whole.is_semicontinuous[added] = part.is_semicontinuous[col];
  }
  for (SpecialOrderedSet set : part.sets) {
    for (Entry<Col>& member : set.members) member.index = Col{first_col + member.index};
    whole.sets.push_back(set);
  }
  whole.cost_offset += part.cost_offset;
}

TEST(Components, TheOptimumOfAUnionIsTheSumOfItsParts) {
  int solved = 0;
  for (int seed = 0; seed < trials(240); seed += 3) {
    SCOPED_TRACE(seed);
    Problem whole;
    double sum = 0;
    for (int k = 0; k < 3; ++k) {
      const Problem part = random_discrete_model(seed + k);
      sum += solve_by_enumeration(part).value_or(Solution{infinity, {}}).objective;
      append_part(part, whole);
    }
    const SearchResult result = search_with_nodes(whole, unlimited, false);
    ASSERT_TRUE(result.is_complete);
    ASSERT_EQ(result.best.has_value(), sum < infinity);
    if (!result.best) continue;
    ++solved;
    EXPECT_NEAR(result.best->objective, sum, 1e-6);
    EXPECT_TRUE(is_feasible(whole, result.best->values));
  }
  EXPECT_GT(solved, trials(15));
}

TEST(Components, CostTheSumOfTheirTreesAndNotTheProduct) {
  Random random(1);
  Problem whole;
  double sum = 0;
  for (int k = 0; k < 10; ++k) {
    const Problem part = multi_knapsack(4, 18, random);
    sum += search_with_nodes(part, unlimited).best.value_or(Solution{}).objective;
    append_part(part, whole);
  }
  EXPECT_EQ(Components(whole).lesser_parts().size(), 9);
  const SearchResult result = search_with_nodes(whole, 20'000);
  EXPECT_TRUE(result.is_complete);
  EXPECT_EQ(result.bound, sum);
}

struct PhaseList : Observer {
  void on_phase(const PhaseEvent& event) override { names += std::string(event.name) + ","; }

  std::string names;
};

// Each part leaves a gap of about 1e-3, which is far too much for a total near zero.
TEST(Components, AreSearchedTogetherIfTheirGapsAddUpToTooMuch) {
  Random random(2);
  Problem whole;
  for (int k = 0; k < 2; ++k) {
    Problem part = multi_knapsack(2, 6, random);
    for (double& cost : part.cost) cost *= 1e6;
    part.is_integer[Col{0}] = false;
    append_part(part, whole);
  }
  whole.cost_offset = -solve_by_enumeration(whole).value_or(Solution{}).objective;
  PhaseList phases;
  const SearchResult result = search(whole, {}, {.root = {.searches_quickly = false}}, phases, {});
  EXPECT_TRUE(phases.names.starts_with("presolve,components,branch and cut,restart"))
      << phases.names;
  ASSERT_TRUE(result.is_complete);
  EXPECT_NEAR(result.bound, 0, 1e-6);
  EXPECT_LT(result.remaining_gap, 1e-6);
}

TEST(BinaryReformulation, KeepsEverySolutionAndTheOptimum) {
  int reformulated = 0;
  for (int seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = random_discrete_model(seed);
    const std::optional<BinaryReformulation> binary = reformulate_with_binaries(problem);
    if (!binary) continue;
    ++reformulated;
    EXPECT_TRUE(binary->problem.sets.empty());
    const std::optional<Solution> optimum = solve_by_enumeration(problem);
    const SearchResult result = search_with_nodes(binary->problem, unlimited);
    ASSERT_EQ(result.best.has_value(), optimum.has_value());
    if (!optimum || !result.best) continue;
    EXPECT_NEAR(result.best->objective, optimum->objective, 1e-6);
    EXPECT_TRUE(is_feasible(binary->problem, binary->binaries.reduce_values(optimum->values)));
  }
  EXPECT_GT(reformulated, 80);
}

TEST(BinaryReformulation, TakesABoundFromARowAndLeavesAColumnWithNone) {
  Problem problem;
  const Row cap = problem.add_row(-infinity, 30);
  const Col capped = problem.add_column(-1, 5, infinity, {{cap, 3}});
  const Col open = problem.add_column(1, 5, infinity);
  problem.is_semicontinuous[capped] = problem.is_semicontinuous[open] = true;
  const Problem binary = reformulate_with_binaries(problem).value_or(BinaryReformulation{}).problem;
  ASSERT_EQ(binary.col_count(), 3);
  EXPECT_FALSE(binary.is_semicontinuous[capped]);
  EXPECT_TRUE(binary.is_semicontinuous[open]);
  EXPECT_TRUE(is_feasible(binary, {10, 0, 1}));
  EXPECT_FALSE(is_feasible(binary, {4, 0, 1}));
  EXPECT_FALSE(is_feasible(binary, {10, 0, 0}));
}

}  // namespace
}  // namespace lp_solve
