// What a caller sees of the integer pipeline: statuses, limits, events and the classic pitfalls.
#include "solve/integer.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/read.h"
#include "lp_solve/solve.h"

namespace lp_solve {
namespace {

struct SearchRecorder : Observer {
  bool wants_nodes() const override { return true; }
  void on_node(const NodeEvent& event) override { nodes.push_back(event); }
  void on_branch(const BranchEvent& event) override { branches.push_back(event); }
  void on_solution(const SolutionEvent& event) override { objectives.push_back(event.objective); }
  void on_warning(std::string_view /*message*/) override { ++warnings; }

  std::vector<NodeEvent> nodes;
  std::vector<BranchEvent> branches;
  std::vector<double> objectives;
  int warnings = 0;
};

// The default search, the same without presolve, and Dakin's.
std::vector<Options> all_searches() {
  Options unpresolved;
  unpresolved.presolve = false;
  return {Options(), unpresolved, Options::textbook()};
}

void expect_integer_status(std::string_view text, Status status) {
  for (const Options& options : all_searches()) {
    EXPECT_EQ(solve(read_text(text), options).status, status) << text;
  }
}

void expect_integer_optimum(std::string_view text, double optimum) {
  for (const Options& options : all_searches()) {
    const Result result = solve(read_text(text), options);
    ASSERT_EQ(result.status, Status::optimal) << text;
    EXPECT_NEAR(result.objective, optimum, 1e-7) << text;
  }
}

constexpr std::string_view crew_model = R"(
  max: 23 a + 19 b + 28 c + 14 d + 44 e;
  8 a + 7 b + 11 c + 6 d + 19 e <= 41;
  9 a + 4 b + 3 c + 7 d + 5 e <= 33;
  int a, b, c, d, e;)";

TEST(Integer, NoLargeCoefficientHidesBehindATolerance) {
  expect_integer_optimum("min: 500 y + x; c: x >= 3; x - 1e8 y <= 0; y <= 1; int y;", 503);
  expect_integer_optimum("min: 500 y + x + 900 z; x + z >= 1; x - 1e11 y <= 0; int y;", 501);
  expect_integer_optimum("max: x - 7 y; x + z <= 5; x - 1e10 y <= 0; bin y;", 0);
  expect_integer_optimum("max: x + y - 3 b; x <= 4; y <= 5; x <= 1e9 b; y + 1e9 b <= 1e9; bin b;",
                         5);
}

TEST(Integer, ALargeHalfIsNotWhole) {
  expect_integer_optimum("max: 3 n + t; n + t <= 7654321; t >= 0.5; int n;", 22962961);
  expect_integer_optimum("max: n; 2 n + 2 t <= 40000000001; int n;", 2e10);
}

TEST(Integer, AWholeObjectiveIsExactlyOptimalHoweverLarge) {
  expect_integer_optimum(
      "max: 1e11 z + 23 a + 19 b + 28 c; 8 a + 7 b + 11 c <= 41; a <= 2; int a, b, c; bin z;",
      1e11 + 112);
}

TEST(Integer, ASideJustShortOfAWholeNumberCounts) {
  expect_integer_optimum("max: x + y; x + y <= 4.99999; int x, y;", 4);
}

TEST(Integer, DivisibilityEndsAnEndlessSearch) {
  for (const std::string_view text : {
           "min: u + v; 6 u - 10 v = 7; int u, v;",
           "min: u; 0.6 u - v = 0.7; int u, v;",
           "min: u; 1 <= 3 u - 3 v <= 2; int u, v;",
           "min: u; 3 u - 3 v >= 1; 6 v - 6 u >= -4; int u, v;",
           "min: x; x - 2 u = 0; x - 2 v = 1; int u, v;",
           "min: x; x + y - 2 u = 0; x - y - 2 v = 1; int x, y, u, v;",
           "min: u; 4 u - 6 v + s = 1; s <= 0.5; int u, v;",
           "max: u; 6 u - 10 v = 7; int u, v;",
       }) {
    expect_integer_status(text, Status::infeasible);
  }
}

TEST(Integer, ADeepSolutionIsFound) {
  expect_integer_optimum("min: u + v; 1001 u - 1000 v = 500; int u, v;", 1000);
  expect_integer_optimum("min: u + v; 20001 u - 20000 v = 15000; int u, v;", 30000);
}

TEST(Integer, UnboundedNeedsAFeasiblePoint) {
  expect_integer_status("max: x; x - 2 n >= 0.5; int n;", Status::unbounded);
  expect_integer_status("max: x; x + n >= 0; 0.2 <= n - m <= 0.8; int n, m;", Status::infeasible);
  expect_integer_status("max: x; x - y <= 1; y >= 2; sec y;", Status::unbounded);
}

TEST(Integer, ASetCanForbidEveryRay) {
  expect_integer_optimum("max: 2 x + y; x - y <= 5; y - x <= 7; sos1 s: x:1, y:2;", 10);
  expect_integer_status("max: x + y; x - y <= 5; sos1 s: x:1, y:2;", Status::unbounded);
}

// The first two rows differ by little more than y's tiny coefficient.
TEST(Integer, ARefusedSolutionOfThePresolvedProblemIsNotTheEnd) {
  const Model model = read_text(R"(
    min: -b - 5 y + 5000 s - 0.004 t - 4000 u;
    -0.02 a - 3e-5 t >= 0.07;
    -2 a - 4.76837158203125e-7 y - 0.003 t = 7;
    -0.003 a + 0.003 b + 4 u = 0.006;
    -1e9 b - 300 y + 300000 s + 0.5 t <= 100;
    -2 y + 3000 s <= 0;
    -3 <= a <= -1; -1 <= b <= 0; y <= 1; -0.005 <= s <= 0; t >= -1000; u >= -1e30;
    int a, b, y;)");
  Observer silent;
  const Result result = solve_integer(model, {}, silent, {});
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_NEAR(result.objective, -25.666666, 1e-5);
}

// With many idle rows, since what makes an answer right must work at every size.
Result solve_as_large(std::string_view text) {
  Model model = read_text(text);
  for (int count = 0; count < 200; ++count) model.add_row(-infinity, 1);
  return solve(model);
}

TEST(Integer, ATinyCostCountsByHowFarItsColumnCanMove) {
  const std::string rows = "n + y >= 1.5; y <= 1; x - 2 z <= 5; z - 2 x <= 5; int n;";
  EXPECT_EQ(solve_as_large("min: 1e6 n + 1e6 y - 1e-8 x;" + rows).status, Status::unbounded);
  const Result result = solve_as_large("min: 1e6 n + 1e6 y - 1e-8 x; x + z <= 3e12;" + rows);
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_NEAR(result.objective, 1.48e6, 1e-3);
}

// With no quick search or heuristic to find the optimum first, a wrong cut or bound loses it.
void expect_optimum_by_branch_and_cut(std::string_view text, double optimum) {
  for (const bool presolves : {true, false}) {
    Options options;
    options.presolve = presolves;
    options.search.techniques.quick_search = false;
    options.search.techniques.heuristics = false;
    const Result result = solve(read_text(text), options);
    ASSERT_EQ(result.status, Status::optimal) << text;
    EXPECT_EQ(result.objective, optimum) << text;
  }
}

TEST(Integer, ARoundingCutHoldsAmongHugeCoefficients) {
  expect_optimum_by_branch_and_cut(R"(
    min: -4 a - 12 b - 7 c;
    3000000000001 a + 2000000000003 b + 2999999999999 c <= 4000000000001;
    bin a, b, c;)",
                                   -12);
}

TEST(Integer, ACutKeepsATinyCoefficientOfAColumnWithNoBound) {
  expect_optimum_by_branch_and_cut(R"(
    min: 29 a + 3 x + 5e12 b + 0 y + 25e12 c + 2 z;
    x <= 1000000000003 a; y <= 2000000000002 b; z <= 3e12 c;
    x + y + z = 671115237763;
    a <= 3; b <= 3; c <= 1; int a, b, c;)",
                                   2013345713318);
  expect_optimum_by_branch_and_cut(R"(
    min: 1000001 a + 1000007 b;
    9999999999999 a + 20000000000001 b - x >= 139999999999997;
    20000000000001 b - x <= 55e12;
    int a, b;)",
                                   12000030);
}

// Per unit, y costs more than x by only 7e-12.
TEST(Integer, ABoundCountsATinyReducedCostOfAColumnWithNoBound) {
  expect_optimum_by_branch_and_cut(R"(
    min: x + 14 open + y;
    y <= 2000000000003 open;
    x + y = 2000000000003;
    open <= 3; int x, open, y;)",
                                   2000000000003);
}

TEST(Integer, CrossedBoundsAreInfeasible) {
  expect_integer_status("max: x + y; x + y <= 80; 71.1 <= x <= 71.9; int x;", Status::infeasible);
}

TEST(Integer, ASolutionEqualToTheLimitCounts) {
  for (Options options : all_searches()) {
    const double optimum = solve(read_text(crew_model), options).objective;
    options.search.objective_limit = optimum;
    EXPECT_EQ(solve(read_text(crew_model), options).objective, optimum);
    options.search.objective_limit = optimum + 1e-4;
    EXPECT_EQ(solve(read_text(crew_model), options).status, Status::infeasible);
  }
}

TEST(Integer, StoppingEarlyIsSuboptimal) {
  const Model model = read_text(crew_model);
  const double optimum = solve(model).objective;
  std::vector<Options> stops(4, Options::textbook());
  stops[0].search.stop_at_first_solution = true;
  stops[1].search.objective_target = 50;
  stops[2].search.relative_gap = 0.5;
  stops[3].search.absolute_gap = 50;
  for (Options& options : stops) {
    for (const bool depth_first : {true, false}) {
      options.search.depth_first = depth_first;
      const Result result = solve(model, options);
      EXPECT_EQ(result.status, Status::suboptimal);
      EXPECT_GE(result.best_bound, optimum);
    }
  }
}

TEST(Integer, AStopWithNoSolutionSaysWhy) {
  const std::atomic<bool> interrupt = true;
  for (Options options : all_searches()) {
    options.time_limit = 0;
    EXPECT_EQ(solve(read_text(crew_model), options).status, Status::timed_out);
    options.interrupt = &interrupt;
    EXPECT_EQ(solve(read_text(crew_model), options).status, Status::interrupted);
  }
}

TEST(Integer, EachReportedSolutionIsBetterAndTheLastIsTheResult) {
  for (const Options& options : all_searches()) {
    SearchRecorder recorder;
    const Result result = solve(read_text(crew_model), options, recorder);
    ASSERT_FALSE(recorder.objectives.empty());
    EXPECT_EQ(std::ranges::adjacent_find(recorder.objectives, std::greater_equal()),
              recorder.objectives.end());
    EXPECT_EQ(recorder.objectives.back(), result.objective);
  }
}

TEST(Integer, DakinReportsItsNodesAndBranches) {
  SearchRecorder recorder;
  solve(read_text("max: 2 x + y; 2 x + 2 y <= 5; int x, y;"), Options::textbook(), recorder);
  ASSERT_EQ(recorder.nodes.size(), recorder.branches.size() + 1);
  EXPECT_EQ(recorder.nodes[0].depth, 1);
  EXPECT_EQ(recorder.nodes[0].objective, 5);
  EXPECT_EQ(recorder.nodes[0].branch_col, Col{0});
  EXPECT_EQ(recorder.branches.front().upper, 2);
  EXPECT_EQ(recorder.nodes[2].outcome, NodeEvent::Outcome::improved);
  EXPECT_EQ(recorder.branches.back().lower, 3);
  EXPECT_EQ(recorder.nodes.back().outcome, NodeEvent::Outcome::infeasible);
}

TEST(Integer, EachRuleChoosesItsOwnColumn) {
  const Model model = read_text(
      "max: a + b + 9 c + d + e; a + s <= 0.1; b + s <= 0.5; c + s <= 0.95; d + s <= 0.8;"
      "e + s <= 0.3; int a, b, c, d, e;");
  const auto first_branch = [&](BranchRule rule, int seed = 0) {
    Options options = Options::textbook();
    options.search.branch_rule = rule;
    options.seed = seed;
    SearchRecorder recorder;
    solve(model, options, recorder);
    return model.col_names[recorder.branches.front().col];
  };
  EXPECT_EQ(first_branch(BranchRule::lowest_index), "a");
  EXPECT_EQ(first_branch(BranchRule::most_fractional), "b");
  EXPECT_EQ(first_branch(BranchRule::greedy), "c");
  EXPECT_EQ(first_branch(BranchRule::median), "d");
  std::set<std::string_view> drawn;
  for (int seed = 0; seed < 10; ++seed) drawn.insert(first_branch(BranchRule::random, seed));
  EXPECT_GT(drawn.size(), 2);
}

TEST(Integer, APartialStartIsCompletedAndABadOneGetsAWarning) {
  Options options;
  options.search.start = {{Col{4}, 2}};
  SearchRecorder good;
  solve(read_text(crew_model), options, good);
  EXPECT_EQ(good.objectives.front(), 88);
  EXPECT_EQ(good.warnings, 0);

  for (const double value : {3.0, 0.5, -1.0}) {
    options.search.start = {{Col{4}, value}};
    SearchRecorder bad;
    EXPECT_EQ(solve(read_text(crew_model), options, bad).status, Status::optimal);
    EXPECT_EQ(bad.warnings, 1);
  }
}

}  // namespace
}  // namespace lp_solve
