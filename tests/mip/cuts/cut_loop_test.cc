#include "mip/cuts/cut_loop.h"

#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "mip/cliques/extraction.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

constexpr std::int64_t ample_work = 100'000'000;

// A problem with all that a series of rounds needs.
struct CutBench {
  CutBench(const Problem& problem, const CutOptions& options)
      : model(problem),
        cliques(extract_cliques(model.view())),
        variable_bounds(extract_variable_bounds(model.view())),
        lp(problem, {}),
        loop(problem, options) {}

  CutSources sources() const { return {model.view(), cliques, variable_bounds}; }
  LpStatus run(CutEffort effort) {
    const LpStatus status = lp.solve();
    return status == LpStatus::optimal ? loop.run(lp, sources(), effort, ample_work) : status;
  }

  ViewedProblem model;
  CliqueTable cliques;
  VariableBounds variable_bounds;
  Simplex lp;
  CutLoop loop;
};

// The cuts of the root and of the nodes along a random dive.
std::vector<Cut> cuts_of_a_dive(const Problem& problem, CutOptions options, Random& random) {
  std::vector<Cut> cuts;
  options.on_cut = [&](const Cut& cut) { cuts.push_back(cut); };
  CutBench bench(problem, options);
  LpStatus status = bench.run(CutEffort::root);
  for (int depth = 0; depth < 3 && status == LpStatus::optimal; ++depth) {
    const Col col{random.below(problem.col_count())};
    if (!problem.is_integer[col]) continue;
    const double value = random.integer(problem.col_lower[col], problem.col_upper[col]);
    bench.lp.set_bounds(col, value, value);
    status = bench.run(CutEffort::node);
  }
  return cuts;
}

// Over every assignment of the integers, with an LP for the worst values of the other columns.
double worst_violation(const Problem& problem, const std::vector<Cut>& cuts) {
  double worst = -infinity;
  if (std::ranges::count(problem.is_integer, 0) == 0) {
    for (const ColVector<double>& point : feasible_points(problem)) {
      for (const Cut& cut : cuts) worst = std::max(worst, cut.violation(point));
    }
    return worst;
  }
  Simplex lp(problem, {});
  for (const ColVector<double>& point : integer_assignments(problem)) {
    for (const Col col : problem.cols()) {
      if (problem.is_integer[col]) lp.set_bounds(col, point[col], point[col]);
    }
    for (const Cut& cut : cuts) {
      ColVector<double> costs(problem.col_count());
      for (const auto [col, value] : cut.entries) costs[col] = -value;
      lp.set_costs(costs, cut.upper);
      const LpStatus status = lp.solve();
      if (status == LpStatus::infeasible) break;
      worst = std::max(worst, status == LpStatus::optimal ? -lp.objective() : infinity);
    }
  }
  return worst;
}

struct Separator {
  std::string name;
  std::vector<bool CutOptions::*> switches;

  CutOptions alone() const {
    CutOptions options{false, false, false, false, false, false, false, false, {}};
    for (bool CutOptions::*enabled : switches) options.*enabled = true;
    return options;
  }
};

void PrintTo(const Separator& separator, std::ostream* out) { *out << separator.name; }

std::size_t count_valid_cuts(const CutOptions& options, int trials) {
  Random random(1);
  std::size_t count = 0;
  for (int trial = 0; trial < trials; ++trial) {
    for (const Structure structure : all_structures) {
      const Problem problem = small_model(structure, random);
      const std::vector<Cut> cuts = cuts_of_a_dive(problem, options, random);
      if (cuts.empty()) continue;
      count += cuts.size();
      EXPECT_LE(worst_violation(problem, cuts), 1e-6)
          << "trial " << trial << ", structure " << static_cast<int>(structure);
    }
  }
  return count;
}

class EachSeparator : public testing::TestWithParam<Separator> {};

TEST_P(EachSeparator, CutsOffPointsButNoSolution) {
  EXPECT_GE(count_valid_cuts(GetParam().alone(), 60), 3);
}

INSTANTIATE_TEST_SUITE_P(
    Cuts, EachSeparator,
    testing::Values(Separator{"gomory", {&CutOptions::gomory, &CutOptions::mir}},
                    Separator{"mir", {&CutOptions::aggregation, &CutOptions::mir}},
                    Separator{"covers", {&CutOptions::aggregation, &CutOptions::knapsack_covers}},
                    Separator{"flow_covers", {&CutOptions::aggregation, &CutOptions::flow_covers}},
                    Separator{"zero_half", {&CutOptions::zero_half, &CutOptions::mir}},
                    Separator{"cliques", {&CutOptions::cliques}},
                    Separator{"implied_bounds", {&CutOptions::implied_bounds}}),
    testing::PrintToStringParamName());

TEST(CutLoop, AllSeparatorsTogetherKeepEverySolution) {
  EXPECT_GT(count_valid_cuts({}, 100), 1000);
}

// Rows and continuous columns are scaled by up to 10^4 either way, and the cuts are then judged in
// the model as it was.
TEST(CutLoop, KeepsEverySolutionOfABadlyScaledModel) {
  Random random(3);
  const auto some_factor = [&] { return std::ldexp(random.real(1, 2), random.integer(-13, 12)); };
  for (int trial = 0; trial < 200; ++trial) {
    const Problem problem = small_model(all_structures[trial % std::size(all_structures)], random);
    Problem scaled = problem;
    RowVector<double> row_factors;
    for (const Row row : problem.rows()) {
      row_factors.push_back(some_factor());
      scaled.row_lower[row] *= row_factors[row];
      scaled.row_upper[row] *= row_factors[row];
    }
    ColVector<double> units;
    for (const Col col : problem.cols()) {
      units.push_back(problem.is_integer[col] ? 1 : some_factor());
      scaled.cost[col] *= units[col];
      scaled.col_lower[col] /= units[col];
      scaled.col_upper[col] /= units[col];
    }
    scaled.matrix.transform(
        [&](Col col, Row row, double value) { return value * units[col] * row_factors[row]; });

    std::vector<Cut> cuts = cuts_of_a_dive(scaled, {}, random);
    for (Cut& cut : cuts) {
      for (auto& [col, value] : cut.entries) value /= units[col];
    }
    EXPECT_LE(worst_violation(problem, cuts), 1e-6) << "trial " << trial;
  }
}

TEST(CutLoop, WithEverySwitchOffThereAreNoCuts) {
  EXPECT_EQ(count_valid_cuts(Separator{}.alone(), 5), 0);
}

// The most vertices of a cycle that share no edge.
Problem stable_set_of_cycle(int length) {
  Problem problem;
  for (int k = 0; k < length; ++k) append_integer(problem, -1, 0, 1);
  for (int k = 0; k < length; ++k) {
    append_row(problem, {{Col{k}, 1}, {Col{(k + 1) % length}, 1}}, -infinity, 1);
  }
  return problem;
}

TEST(CutLoop, AZeroHalfCutClosesAnOddCycle) {
  CutBench bench(stable_set_of_cycle(11),
                 Separator{"", {&CutOptions::zero_half, &CutOptions::mir}}.alone());
  ASSERT_EQ(bench.run(CutEffort::root), LpStatus::optimal);
  EXPECT_NEAR(bench.lp.objective(), -5, 1e-9);
  ASSERT_EQ(bench.loop.cut_count(), 1);
  EXPECT_EQ(bench.loop.cut(0).upper, 5);
}

TEST(CutLoop, ALongCutThatGainsNothingDoesNotStay) {
  Problem problem = stable_set_of_cycle(11);
  CutBench bench(problem, {});
  ASSERT_EQ(bench.lp.solve(), LpStatus::optimal);
  ASSERT_GT(bench.loop.round(bench.lp, bench.sources(), CutEffort::root).added, 0);
  bench.lp.set_costs(ColVector<double>(problem.col_count()), 0);
  ASSERT_EQ(bench.lp.solve(), LpStatus::optimal);
  bench.loop.remove_weak_cuts(bench.lp);
  EXPECT_EQ(bench.loop.cut_count(), 0);
  EXPECT_EQ(bench.lp.row_count(), problem.row_count());
}

TEST(CutLoop, ItsCutsAreTheLastRowsOfTheLp) {
  Random random(2);
  int checked = 0;
  for (int trial = 0; trial < 30; ++trial) {
    CutBench bench(small_model(Structure::knapsacks, random), {});
    ASSERT_EQ(bench.run(CutEffort::root), LpStatus::optimal);
    const int first = bench.model.problem.row_count();
    ASSERT_EQ(bench.lp.row_count(), first + bench.loop.cut_count());
    ColVector<double> values;
    bench.lp.copy_values(values);
    for (int k = 0; k < bench.loop.cut_count(); ++k, ++checked) {
      const Cut& cut = bench.loop.cut(k);
      EXPECT_NEAR(cut.violation(values) + cut.upper, bench.lp.activity(Row{first + k}), 1e-7);
      EXPECT_TRUE(k == 0 || bench.loop.cut_id(k - 1) < bench.loop.cut_id(k));
    }
  }
  EXPECT_GT(checked, 20);
}

TEST(CutLoop, AnIdleCutLeavesTheLpAndComesBackFromThePool) {
  CutBench bench(stable_set_of_cycle(5), {});
  ASSERT_EQ(bench.run(CutEffort::root), LpStatus::optimal);
  const std::int64_t revision = bench.loop.revision();
  for (const Col col : IndexRange<Col>(3)) bench.lp.set_bounds(col, 0, 0);
  ASSERT_EQ(bench.lp.solve(), LpStatus::optimal);
  for (int node = 0; node < 1000; ++node) bench.loop.age_cuts(bench.lp);
  bench.loop.remove_aged_cuts(bench.lp);
  EXPECT_EQ(bench.loop.cut_count(), 0);
  EXPECT_NE(bench.loop.revision(), revision);

  for (const Col col : IndexRange<Col>(3)) bench.lp.set_bounds(col, 0, 1);
  ASSERT_EQ(bench.run(CutEffort::pool), LpStatus::optimal);
  EXPECT_NEAR(bench.lp.objective(), -2, 1e-9);
}

}  // namespace
}  // namespace lp_solve
