// Presolve as a whole: its verdicts, what it must leave alone, and how its work grows.
#include "presolve/presolve.h"

#include <gtest/gtest.h>

#include <atomic>
#include <cmath>
#include <limits>
#include <string>
#include <vector>

#include "presolve/checks.h"
#include "presolve/rule_table.h"
#include "presolve/trial_problems.h"

namespace lp_solve {
namespace {

PresolveStatus status_of(const std::string& text) { return presolve(read_model(text)).status; }

TEST(Presolve, TheTableFollowsTheOrderOfTheRules) {
  int place = 0;
  for (const presolving::RuleEntry& entry : presolving::rule_table()) {
    EXPECT_EQ(static_cast<int>(entry.rule), place++) << entry.name;
  }
}

TEST(Presolve, ChangesNothingWithEveryRuleOff) {
  PresolveOptions options;
  options.switched_off.set();
  const Problem problem = linear_trial(1);
  EXPECT_EQ(presolve(problem, options).problem, problem);
}

TEST(Presolve, TakesAnEmptyProblem) { EXPECT_EQ(presolve(Problem{}).problem, Problem{}); }

TEST(Presolve, FindsIntegerEquationsWithoutSolutions) {
  EXPECT_EQ(status_of("min: u + v; 6 u - 10 v = 7; int u, v;"), PresolveStatus::infeasible);
  EXPECT_EQ(status_of("min: u; 0.6 u - 1.5 v + 0.9 w = 0.7; int u, v, w;"),
            PresolveStatus::infeasible);
  EXPECT_EQ(status_of("min: u; 6 u - 10 v + s = 7; s <= 0.5; int u, v;"),
            PresolveStatus::infeasible);
  EXPECT_EQ(status_of("min: u; 2 u - 2 v = 2000000001; int u, v;"), PresolveStatus::infeasible);
}

TEST(Presolve, FindsCrossedBounds) {
  EXPECT_EQ(status_of("min: x; 71.1 <= x <= 71.9; int x;"), PresolveStatus::infeasible);
  EXPECT_EQ(status_of("min: x; a: x + y >= 2; b: 2 x + 2 y <= 3; c: x - y <= 1;"),
            PresolveStatus::infeasible);
}

TEST(Presolve, RoundsTheBoundsOfIntegers) {
  const Presolved presolved = presolve(read_model(
      "min: x - y - z; x >= 1e-9; y <= 2.9999999999999996; z <= 2.9999999; int x, y, z;"));
  EXPECT_EQ(presolved.postsolve.restore_values({}), (ColVector<double>{1, 3, 2}));
}

TEST(Presolve, FindsAColumnThatGainsWithoutEnd) {
  EXPECT_EQ(status_of("min: -x; a: x + y >= 1;"), PresolveStatus::unbounded_or_infeasible);
}

TEST(Presolve, DoesNotTakeRoundOffForInfeasibility) {
  EXPECT_EQ(status_of("min: x; a: 70000000000.7 x + 140000000001.4 y = 490000000004.9; int x, y;"),
            PresolveStatus::reduced);
  EXPECT_EQ(
      status_of("min: x; a: 0.1 x + 0.2 y - 0.3 z = 0; b: x = 7e11; c: y = 7e11; d: z = 7e11;"),
      PresolveStatus::reduced);
  EXPECT_EQ(status_of("min: x; a: 0.3333333 x + 0.3333333 y = 1; int x, y;"),
            PresolveStatus::reduced);
}

TEST(Presolve, LeavesSetsAndSemicontinuousColumnsAlone) {
  const Model model = read_model(
      "min: gone + s + a + b; first: gone >= 1; c1: s <= 3; c2: a + b >= 1; 2 <= s <= 9;"
      "sec s; sos1 pair: a:1, b:2;");
  const Presolved presolved = presolve(model);
  const Problem& reduced = presolved.problem;
  ASSERT_EQ(reduced.col_count(), 3);
  EXPECT_EQ(reduced.is_semicontinuous, (ColVector<bool>{1, 0, 0}));
  EXPECT_EQ(reduced.col_lower, (ColVector<double>{2, 0, 0}));
  EXPECT_EQ(reduced.col_upper, (ColVector<double>{9, infinity, infinity}));
  ASSERT_EQ(reduced.sets.size(), 1U);
  EXPECT_EQ(reduced.sets[0].members, (std::vector<Entry<Col>>{{Col{1}, 1}, {Col{2}, 2}}));
  EXPECT_EQ(presolved.postsolve.original_col(Col{0}), Col{1});
}

TEST(Presolve, NamesImpliedIntegersAndLeavesThemContinuous) {
  PresolveOptions options;
  options.switched_off.set().reset(static_cast<std::size_t>(PresolveRule::implied_integers));
  const Model model = read_model(
      "min: x + sum + most + half; sum - 2 x = 1; most - sum >= 0; 2 half - x >= 0; int x;");
  const Presolved presolved = presolve(model, options);
  EXPECT_EQ(presolved.is_implied_integer, (ColVector<bool>{0, 1, 1, 0}));
  EXPECT_EQ(presolved.problem.is_integer, model.is_integer);
}

TEST(Presolve, ReducesPartlyKnownValues) {
  PresolveOptions options;
  options.switched_off.set().reset(static_cast<std::size_t>(PresolveRule::parallel_columns));
  const Model model =
      read_model("min: x + 2 y + z; x + 2 y + z >= 3; z <= x + 2 y; x <= 2; y <= 2;");
  const Postsolve postsolve = presolve(model, options).postsolve;
  EXPECT_EQ(postsolve.reduce_values({1, 2, 3}), (ColVector<double>{5, 3}));
  const ColVector<double> partial =
      postsolve.reduce_values({1, std::numeric_limits<double>::quiet_NaN(), 3});
  EXPECT_TRUE(std::isnan(partial[Col{0}]));
  EXPECT_EQ(partial[Col{1}], 3);
}

TEST(Presolve, AStopGivesTheProblemBack) {
  const std::atomic<bool> interrupt = true;
  const Model model = read_model("min: x + y; a: x >= 1; b: x + y >= 2;");
  const Presolved presolved = presolve(model, {}, StopCondition(infinity, &interrupt));
  EXPECT_EQ(presolved.problem, model);
  EXPECT_EQ(presolve_fault(model, {}, presolved), "");
}

// One long row over all columns, and a row `x[k] <link> x[k + 1]` for each pair of neighbours.
std::string chain_model(int length, const std::string& link, const std::string& declaration) {
  std::string total;
  std::string links;
  std::string names;
  for (int k = 0; k < length; ++k) {
    const std::string name = "x" + std::to_string(k);
    total += " + " + std::to_string(1 + k % 7) + " " + name;
    names += " " + name;
    if (k + 1 < length) links += name + link + "x" + std::to_string(k + 1) + ";";
  }
  return "max:" + total + ";" + total + " <= 1e9;" + links + "x0 <= 5;" +
         (declaration.empty() ? "" : declaration + names + ";");
}

TEST(Presolve, WorkGrowsLinearlyAlongChains) {
  for (const std::string link : {" = ", " >= ", " <= ", " + 1 = "}) {
    for (const std::string declaration : {"", "int"}) {
      const std::int64_t small = presolve(read_model(chain_model(1000, link, declaration))).work;
      const std::int64_t large = presolve(read_model(chain_model(10'000, link, declaration))).work;
      EXPECT_LT(large, 20 * small) << link << declaration;
    }
  }
}

// Jobs follow each other, in rows of no order, and each ends before the makespan.
Model precedence_chain(int length) {
  std::string text = "min: makespan;";
  std::string names = "makespan";
  for (int row = 0; row < length; ++row) {
    const int k = row * 7919 % length;
    const std::string job = "x" + std::to_string(k);
    text += "x" + std::to_string(k + 1) + " - " + job + " >= " + std::to_string(1 + k % 9) + ";";
    text += "makespan - " + job + " >= 1;";
    names += " " + job;
  }
  return read_model(text + "int " + names + ";");
}

TEST(Presolve, WorkGrowsLinearlyAlongPrecedences) {
  const Presolved small = presolve(precedence_chain(1000));
  const Presolved large = presolve(precedence_chain(10'000));
  EXPECT_EQ(large.problem.row_count(), 0);
  EXPECT_LT(large.work, 12 * small.work);
}

// The largest load is in every row, and bounds the dual value of each.
TEST(Presolve, WorkGrowsLinearlyWithTheLengthOfAColumn) {
  const auto work_for = [](int rows) {
    Problem problem;
    std::vector<Entry<Row>> everywhere;
    while (problem.row_count() < rows) everywhere.push_back({problem.add_row(0.5, infinity), 1});
    problem.add_column(1, -infinity, infinity, everywhere);
    for (const Row row : IndexRange<Row>(rows - 1)) {
      const Col shift = problem.add_column(0, 0, 9, {{row, 1.5}, {Row{row + 1}, -2.5}});
      problem.is_integer[shift] = true;
    }
    return presolve(problem).work;
  };
  EXPECT_LT(work_for(10'000), 12 * work_for(1000));
}

TEST(Presolve, BoundsThatFeedEachOtherComeToRest) {
  const Presolved presolved = presolve(
      read_model("min: x + y + z; x >= y + z + 1; y >= x + 1 - 2 z; z <= 0.4 x; int x, y, z;"));
  EXPECT_LT(presolved.work, 10'000);
}

}  // namespace
}  // namespace lp_solve
