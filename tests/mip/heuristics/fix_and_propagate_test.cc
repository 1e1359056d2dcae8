#include "mip/heuristics/fix_and_propagate.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "mip/heuristics/repair.h"
#include "mip/search_fixture.h"
#include "model/check.h"
#include "support/random_problems.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

FixedPoint fix_with_no_lp(const SearchFixture& search, Random& random) {
  Fixer fixer(search.solver.subproblem().propagator(), infinity, unlimited, {});
  return fix_and_propagate(search.formulation, fixer,
                           preferred_values(search.formulation, {}, random), random);
}

TEST(FixAndPropagate, APointIsConsistentOnlyIfItIsFeasible) {
  Random random(1);
  int consistent = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const SearchFixture search(random_problem(random, {.boxed = true, .integer_share = 1}));
    const FixedPoint point = fix_with_no_lp(search, random);
    if (!point.is_consistent) continue;
    EXPECT_TRUE(is_feasible(search.formulation.problem, point.values)) << trial;
    ++consistent;
  }
  EXPECT_GT(consistent, 20);
  EXPECT_LT(consistent, 100);
}

// The rows hold for x >= 500,000, which propagation sees only once x is fixed.
TEST(FixAndPropagate, CrossesAWideRangeInAFewTries) {
  Problem problem;
  const Col x = append_integer(problem, 0, 0, 1e8);
  const Col y = problem.add_column(0, 0, 1e6);
  const Col z = problem.add_column(0, 0, 1e6);
  append_row(problem, {{x, 1}, {y, 1}, {z, -1}}, 0, infinity);
  append_row(problem, {{x, 1}, {y, -1}, {z, 1}}, 1e6, infinity);
  const SearchFixture search(problem);
  Fixer fixer(search.solver.subproblem().propagator(), infinity, 100'000, {});
  Random random(1);
  const FixedPoint point = fix_and_propagate(search.formulation, fixer, {0, 0, 0}, random);
  EXPECT_TRUE(point.is_consistent);
  EXPECT_GT(point.values[x], 0);
}

// Each of 30 pipes gets at most one of four sizes, and only the widest all round carry the flow.
// No row shows that by itself, since the two that say so share a free column.
TEST(FixAndPropagate, TheFirstCallTriesEveryPlainDive) {
  Problem problem;
  std::vector<Entry<Col>> widths;
  for (int pipe = 0; pipe < 30; ++pipe) {
    std::vector<Entry<Col>> sizes;
    for (const double width : {1, 2, 3, 4}) {
      sizes.push_back({append_integer(problem, 0, 0, 1), 1});
      widths.push_back({sizes.back().index, width});
    }
    append_row(problem, sizes, -infinity, 1);
  }
  const Col spare = problem.add_column(0, -infinity, infinity);
  const Col other = problem.add_column(0, -infinity, infinity);
  widths.insert(widths.end(), {{spare, -1}, {other, -1}});
  append_row(problem, widths, 0, infinity);
  append_row(problem, {{spare, 1}, {other, 1}}, 4 * 30, infinity);
  SearchFixture search(problem);
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    HeuristicCall call{.heuristic = Heuristic::fix_and_propagate,
                       .work_limit = 1'000'000,
                       .seed = seed,
                       .is_first = true};
    EXPECT_TRUE(search.runner.run(call, search.solver).solution) << seed;
  }
}

// Each of 300 jobs needs one of three machines, and neighbours may not share one.
TEST(Repair, MendsViolatedRowsAndLeavesFarColumnsAlone) {
  constexpr int jobs = 300;
  Problem problem;
  ColVector<double> point;
  for (int k = 0; k < 3 * jobs; ++k) {
    append_integer(problem, 0, 0, 1);
    point.push_back(k % 3 == k / 3 % 3 ? 1 : 0);
  }
  for (int k = 0; k < 3 * jobs; k += 3) {
    append_row(problem, {{Col{k}, 1}, {Col{k + 1}, 1}, {Col{k + 2}, 1}}, 1, 1);
    for (int next = k + 3; next < k + 6 && next < 3 * jobs; ++next)
      append_row(problem, {{Col{next - 3}, 1}, {Col{next}, 1}}, -infinity, 1);
  }
  const ColVector<double> solution = point;
  point[Col{0}] = 0;
  const Formulation formulation(problem);
  const Options options;
  SubMipRunner sub_mips(solve_sub_mip, options, {}, 100'000'000);
  NeighbourhoodSize size;
  Random random(1);
  ASSERT_EQ(repair(point, formulation, size, sub_mips, random), RepairOutcome::feasible);
  EXPECT_TRUE(is_feasible(problem, point));
  EXPECT_TRUE(std::equal(point.begin() + jobs, point.end(), solution.begin() + jobs));
}

}  // namespace
}  // namespace lp_solve
