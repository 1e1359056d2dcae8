// The simplex's clever containers and rules, each against the plain way.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "linalg/sliced_matrix.h"
#include "lp/certificates.h"
#include "lp/driver.h"
#include "lp/scaling.h"
#include "lp/simplex/leaderboard.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

TEST(Leaderboard, FindsWhatAScanFinds) {
  Random random(1);
  std::vector<double> scores(200);
  Leaderboard<int> board;
  board.resize(200);
  EXPECT_FALSE(board.best());
  for (int change = 0; change < 3000; ++change) {
    const int index = change % 3 == 2 ? *board.best() : random.below(200);
    scores[index] = random.integer(1, 50);
    board.set(index, scores[index]);
    ASSERT_EQ(*board.best(), std::max_element(scores.begin(), scores.end()) - scores.begin());
  }
}

TEST(SlicedMatrix, GivesEachLinesDotProductToTheBit) {
  Random random(2);
  for (int cols = 0; cols < 30; ++cols) {
    const Problem problem = random_problem(random, {.rows = 9, .cols = cols});
    RowVector<double> dense(9);
    for (double& value : dense) value = random.real(-1, 1);
    ColVector<double> products(cols);
    SlicedMatrix(problem.matrix).multiply(dense.data(), products.data());
    for (const Col col : problem.cols()) EXPECT_EQ(products[col], problem.matrix[col].dot(dense));
  }
}

TEST(SlicedMatrix, GivesTheSameProductsOfManyLongAndShortLinesOnATeam) {
  Random random(2);
  RowVector<double> dense(60);
  for (double& value : dense) value = random.real(-1, 1);
  ColumnMatrix matrix;
  for (int col = 0; col < 3 * ThreadTeam::range_length + 5; ++col) {
    for (const Row row : IndexRange<Row>(random.below(61)))
      matrix.add_entry(row, random.real(1, 2));
    matrix.finish_line();
  }
  ThreadTeam team(3);
  ColVector<double> products(matrix.line_count());
  SlicedMatrix(matrix).multiply(dense.data(), products.data(), team);
  for (const Col col : matrix.lines()) ASSERT_EQ(products[col], matrix[col].dot(dense));
}

// The continuous knapsack: one dual pivot must flip every item that fits.
TEST(DualRatioTest, PassesThousandsOfBreakpointsInOnePivot) {
  Random random(3);
  Problem problem;
  const Row need = problem.add_row(4000.5, infinity);
  for (int item = 0; item < 5000; ++item) {
    problem.add_column(random.real(1, 100), 0, 1, {{need, random.real(1, 2)}});
  }
  SimplexOptions options;
  options.method = SimplexMethod::dual;
  options.perturb = false;
  Simplex simplex(problem, options);
  EXPECT_TRUE(is_certified(problem, simplex, solve_lp(simplex)));
  EXPECT_EQ(simplex.pivots(), 1);
}

TEST(PrimalPricing, UpdatedWeightsAreTheProjectedLengthsOfTheEdges) {
  Random random(4);
  Problem problem = random_problem(random, {.rows = 30, .cols = 50, .boxed = true});
  problem.col_lower.assign(50, 0);
  problem.col_upper.assign(50, 10);
  problem.row_lower.assign(30, -infinity);
  problem.row_upper.assign(30, 5);
  Vertex vertex(StandardForm(problem, choose_scale_factors(problem, {})), {});
  vertex.update();
  PivotMonitor monitor({});
  monitor.start_solve(15, vertex);
  PrimalSimplex primal({}, 0);
  ASSERT_EQ(primal.run(vertex, monitor), LpStatus::pivot_limit);

  SparseVector<Position> edge(30);
  for (const Var var : vertex.lp().vars()) {
    if (vertex.tableau().is_basic(var)) continue;
    vertex.tableau().compute_column(var, edge);
    double length = var < 50 ? 1 : 0;
    for (const Position position : edge.pattern()) {
      if (vertex.tableau().basic(position) < 50) length += edge[position] * edge[position];
    }
    EXPECT_NEAR(primal.pricing().weight(var), length, 1e-3 * (1 + length));
  }
}

double widest_spread(const Problem& problem, const ScalingOptions& options) {
  const ScaleFactors factors = choose_scale_factors(problem, options);
  double spread = 1;
  for (const Col col : problem.cols()) {
    for (const auto [row, value] : problem.matrix[col]) {
      const double scaled = std::abs(value) * factors.rows[row] * factors.cols[col];
      spread = std::max({spread, scaled, 1 / scaled});
    }
  }
  return spread;
}

TEST(Scaling, EveryMethodUndoesAWildScaling) {
  Random random(5);
  Problem problem = random_problem(random, {.rows = 12, .cols = 12, .density = 0.9});
  problem.matrix.transform(
      [](Col col, Row row, double value) { return std::ldexp(value, 2 * row - 3 * col); });
  EXPECT_GT(widest_spread(problem, {ScalingMethod::none}), 1e8);
  EXPECT_LT(widest_spread(problem, {ScalingMethod::automatic}), 64);
  EXPECT_LT(widest_spread(problem, {ScalingMethod::curtis_reid}), 5);
  for (const ScalingMethod method : {ScalingMethod::range, ScalingMethod::geometric}) {
    EXPECT_LT(widest_spread(problem, {method}), 100);
    EXPECT_LT(widest_spread(problem, {.method = method, .until_settled = true}), 5);
  }
}

TEST(Scaling, LeavesIntegerColumnsAndOddFactorsOnlyAsAsked) {
  Problem problem;
  const Row row = problem.add_row(0, 1);
  const Col integer = problem.add_column(1, 0, 1, {{row, 3000}});
  problem.add_column(1, 0, 1, {{row, 7}});
  problem.is_integer[integer] = true;
  EXPECT_EQ(choose_scale_factors(problem, {ScalingMethod::geometric}).cols[integer], 1);
  const ScalingOptions all{
      .method = ScalingMethod::geometric, .powers_of_two = true, .integer_columns = true};
  EXPECT_EQ(choose_scale_factors(problem, all).cols[integer], 1.0 / 16);
}

}  // namespace
}  // namespace lp_solve
