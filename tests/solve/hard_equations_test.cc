// Equations with large coefficients, which take plain branching up to billions of nodes.
#include <gtest/gtest.h>

#include <cstdint>
#include <string>

#include "lp_solve/read.h"
#include "lp_solve/solve.h"
#include "solve/integer.h"
#include "support/trials.h"
#include "util/random.h"

namespace lp_solve {
namespace {

Result solve_in_few_nodes(const std::string& text) {
  Observer silent;
  return solve_integer(read_text(text), {}, silent, {}, {.limits = {.nodes = 200}});
}

std::string packs(const std::string& objective, const std::string& total) {
  return "min: " + objective +
         "; 14009 crate + 14010 box + 42032 drum + 70049 bale + 98071 pallet = " + total +
         "; int crate, box, drum, bale, pallet;";
}

TEST(HardEquations, TheLargestTotalThatCannotBeMadeIsRefuted) {
  EXPECT_EQ(solve_in_few_nodes(packs("", "117759653")).status, Status::infeasible);
  EXPECT_EQ(solve_in_few_nodes(packs("crate + box", "117759654")).status, Status::optimal);
}

TEST(HardEquations, MayBeInCents) {
  const Result result = solve_in_few_nodes(
      "min: ; 140.09 a + 140.1 b + 420.32 c + 700.49 d + 980.71 e = 1177596.53; int a, b, c, d, "
      "e;");
  EXPECT_EQ(result.status, Status::infeasible);
}

TEST(HardEquations, InTwoIntegersNeedNoSearch) {
  const Result result = solve_in_few_nodes("min: x + y; c: 1000003 x - 999983 y = 1; int x, y;");
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.objective, 1'299'991);
  EXPECT_LE(result.statistics.nodes, 1);
}

TEST(HardEquations, MayLeaveTheObjectiveUnbounded) {
  const Result result =
      solve_in_few_nodes("min: -x; 1000003 x - 999983 y + 765431 z = 7; int x, y, z;");
  EXPECT_EQ(result.status, Status::unbounded);
}

// Two equations in eight integers around a point, beside a fixed charge on a continuous column.
Model equations_with_a_fixed_charge(Random& random) {
  std::string objective = "min: 0.5 flow + 40 open";
  std::string first;
  std::string second;
  std::string declarations;
  std::int64_t first_level = 0;
  std::int64_t second_level = 0;
  for (int k = 0; k < 8; ++k) {
    const std::string name = " x" + std::to_string(k);
    const int value = random.integer(0, 6);
    const auto add_term = [&](std::string& row, std::int64_t& level) {
      const int coefficient = random.integer(30, 99);
      row += " + " + std::to_string(coefficient) + name;
      level += std::int64_t{coefficient} * value;
    };
    add_term(first, first_level);
    add_term(second, second_level);
    objective += " + " + std::to_string(random.integer(1, 30)) + name;
    declarations.append(name).append(" <= 6; int").append(name).append(";");
  }
  return read_text(objective + ";" + first + " = " + std::to_string(first_level) + ";" + second +
                   " = " + std::to_string(second_level) +
                   "; 1.5 x0 + x1 - flow <= 4; flow <= 20 open;" + declarations + "bin open;");
}

TEST(HardEquations, KeepTheDebugSolutionThroughRestarts) {
  for (int seed = 0; seed < trials(20); ++seed) {
    Random random(seed);
    const Model model = equations_with_a_fixed_charge(random);
    Options unpresolved;
    unpresolved.presolve = false;
    const Result expected = solve(model, unpresolved);
    ASSERT_EQ(expected.status, Status::optimal) << seed;
    Options watched;
    watched.search.known_optimum = expected.values;
    for (const Options& options : {Options(), watched}) {
      Observer silent;
      const Result result =
          solve_integer(model, options, silent, {}, SearchParameters::stress_test());
      EXPECT_EQ(result.status, Status::optimal) << seed;
      EXPECT_NEAR(result.objective, expected.objective, 1e-7) << seed;
    }
  }
}

}  // namespace
}  // namespace lp_solve
