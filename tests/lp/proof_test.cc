// The refined proof against the exact simplex, and both against the simplex in doubles.
#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <map>
#include <vector>

#include "lp/driver.h"
#include "lp/exact/exact_simplex.h"
#include "lp/proof/nearby_vertex.h"
#include "lp/proof/prover.h"
#include "lp/proof/refined_vertex.h"
#include "model/check.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

constexpr std::int64_t ample_work = 1'000'000'000'000;

ProvedLp exactly_solved(const Problem& problem, const Basis& start = {}) {
  const UnscaledLp lp(problem);
  return solve_exactly(lp, complete_statuses(lp, start), ample_work, {});
}

LpClaim simplex_claim(const Problem& problem) {
  Simplex simplex(problem, {});
  const LpStatus status = solve_lp(simplex);
  return claim_of(simplex, status);
}

Problem in_hundredths(Problem problem) {
  const auto shorten = [](double number) { return std::rint(number * 100) / 100; };
  problem.matrix.transform(
      [&](Col, Row, double value) { return shorten(value) == 0 ? 1 : shorten(value); });
  for (auto* numbers : {&problem.cost, &problem.col_lower, &problem.col_upper})
    std::ranges::transform(*numbers, numbers->begin(), shorten);
  for (auto* numbers : {&problem.row_lower, &problem.row_upper})
    std::ranges::transform(*numbers, numbers->begin(), shorten);
  return problem;
}

// Two free columns and two rows, which meet at x = slope / (slope - 1).
Problem wedge(double slope) {
  Problem problem;
  const Row above = problem.add_row(1, infinity);
  const Row below = problem.add_row(-infinity, 0);
  problem.add_column(1, -infinity, infinity, {{above, 1}, {below, 1}});
  problem.add_column(0, -infinity, infinity, {{above, -1}, {below, -slope}});
  return problem;
}

TEST(Proof, RefinedAndExactAnswersHaveTheSameBits) {
  Random random(1);
  std::map<LpStatus, int> counts;
  for (int trial = 0; trial < 200; ++trial) {
    SCOPED_TRACE(trial);
    const Problem problem = in_hundredths(
        random_problem(random, {.rows = 3 + trial % 25, .cols = 20, .feasible = trial % 3 != 0}));
    const LpClaim claim = simplex_claim(problem);
    const ProvedLp exact = exactly_solved(problem);
    const ProvedLp refined =
        prove_lp(problem, claim, {.needs_reduced_costs = true, .last_resort_work = 0}, {});
    ++counts[exact.status];
    ASSERT_EQ(claim.status, exact.status);
    ASSERT_EQ(refined.status, exact.status);
    if (exact.status == LpStatus::unbounded) {
      EXPECT_TRUE(is_improving_ray(problem, exact.ray));
      EXPECT_TRUE(is_improving_ray(problem, refined.ray));
    }
    if (exact.status != LpStatus::optimal) continue;
    EXPECT_EQ(refined.objective, exact.objective);
    EXPECT_LE(refined.bound, exact.objective);

    const ProvedLp same_basis = exactly_solved(problem, refined.solution.basis);
    EXPECT_EQ(same_basis.statistics.pivots, 0);
    EXPECT_EQ(refined.solution.values, same_basis.solution.values);
    EXPECT_EQ(refined.solution.activities, same_basis.solution.activities);
    EXPECT_EQ(refined.solution.duals, same_basis.solution.duals);
    EXPECT_EQ(refined.solution.reduced_costs, same_basis.solution.reduced_costs);
  }
  EXPECT_EQ(counts.size(), 3);
}

TEST(Proof, AFalseClaimChangesNoAnswer) {
  Random random(2);
  for (int trial = 0; trial < 60; ++trial) {
    const Problem problem =
        in_hundredths(random_problem(random, {.rows = 8, .cols = 10, .feasible = trial % 3 != 0}));
    const ProvedLp exact = exactly_solved(problem);
    for (const LpStatus status : {LpStatus::optimal, LpStatus::infeasible, LpStatus::unbounded}) {
      LpClaim claim{status};
      for (int count = 0; count < 18; ++count) claim.direction.push_back(random.integer(-1, 1));
      const ProvedLp proved = prove_lp(problem, claim, {}, {});
      ASSERT_EQ(proved.status, exact.status) << trial;
      ASSERT_EQ(proved.objective, exact.objective) << trial;
    }
  }
}

TEST(Proof, MagnifyingMendsWhatLiesBelowTheTolerances) {
  Problem problem;
  const Row sum = problem.add_row(1, 1);
  const Row least = problem.add_row(1e-13, infinity);
  problem.add_column(1, 0, infinity, {{sum, 1}});
  problem.add_column(0.9999999999999, 0, infinity, {{sum, 1}});
  problem.add_column(2, 0, infinity, {{sum, 1}, {least, 1}});
  LpClaim claim{LpStatus::optimal};
  claim.solution.basis = {{BasisStatus::basic, BasisStatus::at_lower, BasisStatus::at_lower},
                          {BasisStatus::at_lower, BasisStatus::basic}};
  EXPECT_EQ(prove_lp(problem, claim, {.last_resort_work = 0}, {}).solution.values,
            (ColVector<double>{0, 0.9999999999999, 1e-13}));
}

TEST(Proof, NeedsNoLastResortWhereAChainOfRowsMultipliesTheValues) {
  constexpr int links = 40;
  Problem problem;
  for (int row = 0; row < links; ++row) problem.add_row(row == 0 ? 1 : 0, infinity);
  for (int col = 0; col < links; ++col) {
    std::vector<Entry<Row>> entries{{Row{col}, 1}};
    if (col + 1 < links) entries.push_back({Row{col + 1}, -7.3});
    problem.add_column(col + 1 == links ? 1 : 0, 0, infinity, entries);
  }
  LpClaim claim{LpStatus::optimal};
  claim.solution.basis = {ColVector<BasisStatus>(links, BasisStatus::basic),
                          RowVector<BasisStatus>(links, BasisStatus::at_lower)};
  const ProvedLp proved = prove_lp(problem, claim, {.last_resort_work = 0}, {});
  ASSERT_EQ(proved.status, LpStatus::optimal);
  EXPECT_NEAR(proved.objective / std::pow(7.3, links - 1), 1, 1e-13);
}

TEST(Proof, TheLastResortWorksAtAnySize) {
  Problem problem = wedge(1.000000000001);
  for (int count = 0; count < 5000; ++count)
    problem.add_column(1, 0, 1, {{problem.add_row(1, infinity), 2}});
  const LpClaim claim = simplex_claim(problem);
  EXPECT_EQ(prove_lp(problem, claim, {.last_resort_work = 0}, {}).status, LpStatus::failed);
  EXPECT_EQ(prove_lp(problem, claim, {}, {}).objective, 1e12 + 1 + 2500);

  const std::atomic<bool> interrupt = true;
  const UnscaledLp lp(problem);
  EXPECT_EQ(solve_exactly(lp, complete_statuses(lp, {}), ample_work, {infinity, &interrupt}).status,
            LpStatus::stopped);
}

TEST(Proof, RoundingOfLongNumbersMakesNoFarSolutionAndNoContradiction) {
  EXPECT_EQ(exactly_solved(wedge(std::nextafter(1.0, 2))).status, LpStatus::infeasible);

  Problem thirds;
  thirds.add_column(1, 0, 1.0 / 3, {{thirds.add_row(1, infinity), 3}});
  EXPECT_EQ(exactly_solved(thirds).status, LpStatus::optimal);
  thirds.col_upper[Col{0}] = 0.333333333333;
  EXPECT_EQ(exactly_solved(thirds).status, LpStatus::infeasible);
}

TEST(NearbyVertex, GivesADegenerateVertexItsLastDigits) {
  Problem problem;
  const Row first = problem.add_row(-infinity, 1);
  const Row second = problem.add_row(-infinity, 2);
  problem.add_column(-1, 0, infinity, {{first, 3}, {second, 6}});
  const std::optional<ProvedLp> vertex =
      nearby_vertex(problem, ColVector<double>(1, 0.33333333333331), {});
  ASSERT_TRUE(vertex);
  EXPECT_EQ(vertex->solution.values[Col{0}], 1.0 / 3);
  EXPECT_EQ(vertex->solution.activities, (RowVector<double>{1, 2}));
  EXPECT_FALSE(nearby_vertex(problem, ColVector<double>(1, 0.3), {}));
}

}  // namespace
}  // namespace lp_solve
