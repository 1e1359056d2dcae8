// The lattice reformulation against enumeration, and the models that it must leave alone.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "model/check.h"
#include "presolve/checks.h"
#include "presolve/trial_problems.h"
#include "support/trials.h"

namespace lp_solve {
namespace {

constexpr auto lattice_rule = static_cast<std::size_t>(PresolveRule::lattice_reformulation);

Presolved reformulated(const Problem& problem) {
  PresolveOptions options;
  options.switched_off.set().reset(lattice_rule);
  return presolve(problem, options);
}

// Lists the feasible points of a boxed problem of integers whose rows are in hundredths.
std::vector<ColVector<double>> enumerated_points(const Problem& problem) {
  const RowMatrix rows = problem.matrix_by_row();
  ColVector<double> point = problem.col_lower;
  const auto meets = [&](Row row) {
    double activity = 0;
    for (const auto [col, value] : rows[row]) activity += value * point[col];
    return activity > problem.row_lower[row] - 0.005 && activity < problem.row_upper[row] + 0.005;
  };
  const auto meets_all = [&] {
    for (const Row row : problem.rows()) {
      if (!meets(row)) return false;
    }
    return true;
  };
  const auto advance = [&] {
    for (const Col col : problem.cols()) {
      if (++point[col] <= problem.col_upper[col]) return true;
      point[col] = problem.col_lower[col];
    }
    return false;
  };
  std::vector<ColVector<double>> points;
  for (bool has_more = true; has_more; has_more = advance()) {
    if (meets_all()) points.push_back(point);
  }
  return points;
}

void expect_same_points(const Problem& problem, const Presolved& presolved) {
  const std::vector<ColVector<double>> points = enumerated_points(problem);
  if (presolved.status == PresolveStatus::infeasible) {
    EXPECT_TRUE(points.empty());
    return;
  }
  ASSERT_EQ(presolved.status, PresolveStatus::reduced);
  EXPECT_EQ(enumerated_points(presolved.problem).size(), points.size());
  for (const ColVector<double>& point : points) {
    const ColVector<double> image = presolved.postsolve.reduce_values(point);
    ASSERT_TRUE(is_feasible(presolved.problem, image));
    ASSERT_EQ(presolved.postsolve.restore_values(image), point);
    ASSERT_NEAR(objective_value(presolved.problem, image), objective_value(problem, point), 1e-9);
  }
}

TEST(LatticeReformulation, MapsTheIntegerPointsOneToOne) {
  int changed = 0;
  int refuted = 0;
  for (int seed = 0; seed < trials(400); ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = lattice_trial(seed);
    const Presolved presolved = reformulated(problem);
    changed += static_cast<int>(presolved.reductions[lattice_rule] > 0);
    refuted += static_cast<int>(presolved.status == PresolveStatus::infeasible);
    expect_same_points(problem, presolved);
  }
  EXPECT_GT(changed, trials(300));
  EXPECT_GT(refuted, trials(10));
}

TEST(LatticeReformulation, KeepsTheOptimumAmongTheOtherRules) {
  for (int seed = 0; seed < trials(400); ++seed) {
    const Problem problem = lattice_trial(seed);
    double optimum = infinity;
    for (const ColVector<double>& point : enumerated_points(problem)) {
      optimum = std::min(optimum, objective_value(problem, point));
    }
    const Presolved presolved = presolve(problem);
    double found = infinity;
    if (presolved.status == PresolveStatus::reduced) {
      for (const ColVector<double>& point : enumerated_points(presolved.problem)) {
        const ColVector<double> restored = presolved.postsolve.restore_values(point);
        ASSERT_TRUE(is_feasible(problem, restored)) << seed;
        found = std::min(found, objective_value(problem, restored));
      }
    }
    EXPECT_TRUE(found == optimum || std::abs(found - optimum) < 1e-9) << seed;
  }
}

TEST(LatticeReformulation, RestoresExactValuesFromANearlyIntegralPoint) {
  const Presolved presolved =
      reformulated(read_model("min: x + y; c: 1000003 x - 999983 y = 1; int x, y;"));
  ColVector<double> image = presolved.postsolve.reduce_values({649'989, 650'002});
  ASSERT_EQ(image.size(), 1);
  image[Col{0}] += 1e-6;
  EXPECT_EQ(presolved.postsolve.restore_values(image), (ColVector<double>{649'989, 650'002}));
}

TEST(LatticeReformulation, LeavesAloneWhatIsEasyOrCannotBeExact) {
  const std::string hard = "c: 12223 x + 12224 y + 36674 z = 89643481; ";
  const std::vector<std::string> texts = {
      "min: x; c: 3 x + 5 y + 7 z = 100000; int x, y, z;",
      "min: x; c: 3000 x + 5000 y + 7000 z = 100000000; int x, y, z;",
      "min: x; c: 12223 x + 12224 y + 36674 z - total = 0; int x, y, z, total;",
      "min: x; c: 12223 x + 12224 y + 36674 z <= 89643481; int x, y, z;",
      "min: x; c: 12223 x + 12224 y + 36674 z = 61121; x <= 9; y <= 9; z <= 9; int x, y, z;",
      "min: x; c: 0.3333333 x + 0.1428571 y + 0.9090909 z = 5; int x, y, z;",
      "min: x; " + hard + "int x, y;",
      "min: x; " + hard + "x <= 9000; int x, y, z; sec x;",
      "min: 0.12345678901234567 x; " + hard + "int x, y, z;",
      "min: x; " + hard + "d: 0.12345678901234567 x + w >= 5; int x, y, z;",
  };
  for (const std::string& text : texts) {
    const Model model = read_model(text);
    const Presolved presolved = reformulated(model);
    EXPECT_EQ(presolved.status, PresolveStatus::reduced) << text;
    EXPECT_EQ(presolved.reductions[lattice_rule], 0) << text;
  }
  EXPECT_GT(reformulated(read_model("min: x; " + hard + "int x, y, z;")).reductions[lattice_rule],
            0);
}

}  // namespace
}  // namespace lp_solve
