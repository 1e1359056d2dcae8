// Duals and their limits, judged by changing the model and solving it again.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "lp_solve/solve.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

constexpr int ranged_model_count = 150;
constexpr double ranging_tolerance = 1e-6;
constexpr double far_step = 50;    // stands in for a limit that is infinite
constexpr double step_past = 0.5;  // how far beyond a limit to look

// Whole-numbered data make ties, so they are jostled until there is just one optimal basis.
Model model_without_ties(Random& random, double integer_share = 0) {
  Model model;
  static_cast<Problem&>(model) =
      random_problem(random, {.rows = random.integer(1, 6),
                              .cols = random.integer(2, 7),
                              .density = 0.6,
                              .boxed = random.chance(0.7) || integer_share > 0,
                              .integer_share = integer_share});
  model.sense = random.chance(0.5) ? Sense::maximize : Sense::minimize;
  for (double& cost : model.cost) cost += random.real(-0.4, 0.4);
  for (const Row row : model.rows()) {
    model.row_lower[row] -= random.real(0.1, 0.9);
    model.row_upper[row] += random.real(0.1, 0.9);
  }
  for (const Col col : model.cols()) model.col_upper[col] += model.is_integer[col] ? 0 : 0.25;
  return model;
}

Result solve_with_ranging(const Model& model, bool presolve) {
  Options options = presolve ? Options{} : Options::textbook();
  options.requests.ranging = true;
  options.requests.tableau = true;
  return solve(model, options);
}

// Runs `check` on each random model that has an optimum, with and without presolve and scaling.
void for_each_optimum(const std::function<void(const Model&, const Result&)>& check) {
  int optima = 0;
  for (int seed = 0; seed < ranged_model_count; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Model model = model_without_ties(random);
    const Result result = solve_with_ranging(model, seed % 2 == 0);
    if (result.status != Status::optimal) continue;
    ++optima;
    check(model, result);
  }
  EXPECT_GT(optima, ranged_model_count / 2);
}

// As a quantity moves from `origin`, the optimum must follow `slope` up to each limit and no
// further.
void expect_linear_exactly_within(Interval limits, double origin, double slope, double objective,
                                  const std::function<Model(double)>& model_at) {
  const auto follows_slope = [&](double point) {
    const Result result = solve(model_at(point), Options::textbook());
    return result.status == Status::optimal &&
           std::abs(result.objective - objective - slope * (point - origin)) < ranging_tolerance;
  };
  ASSERT_LE(limits.from, origin + ranging_tolerance);
  ASSERT_GE(limits.till, origin - ranging_tolerance);
  for (const auto& [limit, side] : {std::pair{limits.from, -1}, std::pair{limits.till, 1}}) {
    if (std::isinf(limit)) {
      EXPECT_TRUE(follows_slope(origin + side * far_step));
    } else {
      EXPECT_TRUE(follows_slope(limit + 1e-9 * (origin - limit))) << "at " << limit;
      EXPECT_FALSE(follows_slope(limit + side * step_past)) << "beyond " << limit;
    }
  }
}

// Moves both bounds, since the limits of the active one take no account of the other.
void shift_bounds(double& lower, double& upper, double step) {
  lower += step;
  upper += step;
}

TEST(Sensitivity, RowDualsHoldExactlyWithinTheirLimits) {
  for_each_optimum([](const Model& model, const Result& result) {
    for (const Row row : model.rows()) {
      const Interval limits = result.ranging.right_hand_sides[row];
      if (result.basis.rows[row] == BasisStatus::basic) {
        EXPECT_EQ(result.duals[row], 0);
        EXPECT_TRUE(std::isinf(limits.from) && std::isinf(limits.till));
        continue;
      }
      const double origin = result.activities[row];
      expect_linear_exactly_within(
          limits, origin, result.duals[row], result.objective, [&](double point) {
            Model moved = model;
            shift_bounds(moved.row_lower[row], moved.row_upper[row], point - origin);
            return moved;
          });
    }
  });
}

TEST(Sensitivity, ReducedCostsHoldExactlyWithinTheirLimits) {
  for_each_optimum([](const Model& model, const Result& result) {
    for (const Col col : model.cols()) {
      if (result.basis.cols[col] == BasisStatus::basic) continue;
      const double origin = result.values[col];
      expect_linear_exactly_within(result.ranging.active_bounds[col], origin,
                                   result.reduced_costs[col], result.objective, [&](double point) {
                                     Model moved = model;
                                     shift_bounds(moved.col_lower[col], moved.col_upper[col],
                                                  point - origin);
                                     return moved;
                                   });
    }
  });
}

TEST(Sensitivity, TheSolutionStaysOptimalExactlyWithinTheCostLimits) {
  for_each_optimum([](const Model& model, const Result& result) {
    for (const Col col : model.cols()) {
      expect_linear_exactly_within(result.ranging.costs[col], model.cost[col], result.values[col],
                                   result.objective, [&](double point) {
                                     Model moved = model;
                                     moved.cost[col] = point;
                                     return moved;
                                   });
    }
  });
}

// Each row ties a new column to an earlier one. A few side columns close cycles in some models.
Model tree_model(Random& random) {
  constexpr int row_count = 80;
  Model model;
  std::vector<std::vector<Entry<Row>>> columns(row_count + 1);
  for (int k = 0; k < row_count; ++k) {
    const Row row = model.add_row(random.real(1, 2), infinity);
    columns[std::max(0, k - random.integer(0, 3))].push_back({row, -random.real(0.9, 1.1)});
    columns[k + 1].push_back({row, random.real(0.9, 1.1)});
  }
  for (const auto& column : columns) model.add_column(random.real(1, 2), 0, 1000, column);
  for (int count = random.integer(0, 2); count > 0; --count) {
    const auto entry = [&](int first) {
      return Entry<Row>{Row{first + random.integer(0, 39)}, random.real(0.5, 1)};
    };
    model.add_column(random.real(20, 200), 0, 1000, {entry(0), entry(40)});
  }
  return model;
}

// Each pair of rows is a tree: x >= 2 and y >= x + 1, with y <= 10 and the cost x + 2 y.
TEST(Sensitivity, RangesTheSmallTreesOfALargeBasis) {
  constexpr int tree_count = 2500;
  Model model;
  for (int k = 0; k < tree_count; ++k) {
    const Row floor = model.add_row(2, infinity);
    const Row gap = model.add_row(1, infinity);
    model.add_column(1, 0, infinity, {{floor, 1}, {gap, -1}});
    model.add_column(2, 0, 10, {{gap, 1}});
  }
  const Ranging ranging = solve_with_ranging(model, true).ranging;
  const auto expect_limits = [](Interval limits, double from, double till) {
    EXPECT_DOUBLE_EQ(limits.from, from);
    EXPECT_DOUBLE_EQ(limits.till, till);
  };
  ASSERT_EQ(ranging.costs.size(), model.col_count());
  for (int k = 0; k < 2 * tree_count; k += 2) {
    expect_limits(ranging.right_hand_sides[Row{k}], 0, 9);
    expect_limits(ranging.right_hand_sides[Row{k + 1}], -2, 8);
    expect_limits(ranging.costs[Col{k}], -2, infinity);
    expect_limits(ranging.costs[Col{k + 1}], 0, infinity);
  }
}

// Cycles of the basis turn the one pass off, so a row that closes many must change no limit.
TEST(Sensitivity, OnePassOverATreeGivesTheLimitsOfASolveForEachRow) {
  for (int seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Model tree = tree_model(random);
    Model knotted = tree;
    const Row knot = knotted.add_row(-infinity, infinity);
    knotted.matrix.clear();
    for (const Col col : tree.cols()) {
      for (const auto [row, value] : tree.matrix[col]) knotted.matrix.add_entry(row, value);
      knotted.matrix.add_entry(knot, 1);
      knotted.matrix.finish_line();
    }
    const Ranging quick = solve_with_ranging(tree, true).ranging;
    const Ranging plain = solve_with_ranging(knotted, true).ranging;
    const auto expect_same = [](Interval first, Interval second) {
      EXPECT_TRUE(first.from == second.from || std::abs(first.from - second.from) < 1e-7);
      EXPECT_TRUE(first.till == second.till || std::abs(first.till - second.till) < 1e-7);
    };
    ASSERT_EQ(quick.costs.size(), tree.col_count());
    for (const Row row : tree.rows())
      expect_same(quick.right_hand_sides[row], plain.right_hand_sides[row]);
    for (const Col col : tree.cols()) {
      expect_same(quick.costs[col], plain.costs[col]);
      expect_same(quick.active_bounds[col], plain.active_bounds[col]);
    }
  }
}

TEST(Sensitivity, AColumnTakesItsEnteringValueJustPastItsCostLimit) {
  int entered = 0;
  for_each_optimum([&](const Model& model, const Result& result) {
    for (const Col col : model.cols()) {
      if (std::isinf(result.ranging.entering_values[col])) continue;
      const auto [from, till] = result.ranging.costs[col];
      Model moved = model;
      moved.cost[col] = std::isinf(from) ? till + 1e-5 : from - 1e-5;
      EXPECT_NEAR(solve(moved).values[col], result.ranging.entering_values[col], ranging_tolerance);
      ++entered;
    }
  });
  EXPECT_GT(entered, 10);
}

TEST(Sensitivity, AnIntegerModelHasTheDualsOfItsFixedLp) {
  for (int seed = 0; seed < ranged_model_count; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Model model = model_without_ties(random, 0.5);
    const Result result = solve_with_ranging(model, true);
    ASSERT_EQ(result.status, Status::optimal);

    Model fixed = model;
    for (const Col col : model.cols()) {
      if (!model.is_integer[col]) continue;
      fixed.is_integer[col] = false;
      fixed.col_lower[col] = fixed.col_upper[col] = result.values[col];
    }
    const Result expected = solve_with_ranging(fixed, false);
    for (const Row row : model.rows()) {
      EXPECT_NEAR(result.duals[row], expected.duals[row], ranging_tolerance);
    }
    for (const Col col : model.cols()) {
      EXPECT_NEAR(result.reduced_costs[col], expected.reduced_costs[col], ranging_tolerance);
    }
  }
}

// With data in tenths and many ties, a limit that is not zero is far from it.
TEST(Sensitivity, RoundOffInALimitIsZero) {
  for (int seed = 0; seed < ranged_model_count; ++seed) {
    Random random(seed);
    Model model;
    static_cast<Problem&>(model) = random_problem(random, {.boxed = true});
    for (double& cost : model.cost) cost = random.chance(0.6) ? 0 : cost / 10;
    const Ranging ranging = solve_with_ranging(model, seed % 2 == 0).ranging;
    const auto expect_clean = [seed](const auto& intervals) {
      for (const auto [from, till] : intervals) {
        EXPECT_TRUE(from == 0 || std::abs(from) > 1e-9) << from << " with seed " << seed;
        EXPECT_TRUE(till == 0 || std::abs(till) > 1e-9) << till << " with seed " << seed;
      }
    };
    expect_clean(ranging.costs);
    expect_clean(ranging.active_bounds);
    expect_clean(ranging.right_hand_sides);
  }
}

TEST(Sensitivity, ATrueSmallLimitIsKept) {
  Model model;  // min 1e-13 x + 3e-13 y with x + y >= 2e-13
  const Row row = model.add_row(2e-13, infinity);
  const Col x = model.add_column(1e-13, 0, 5e-13, {{row, 1}});
  const Col y = model.add_column(3e-13, 0, infinity, {{row, 1}});
  Options options = Options::textbook();
  options.requests.ranging = true;
  options.start_basis = {{BasisStatus::basic, BasisStatus::at_lower}, {BasisStatus::at_lower}};
  const Ranging ranging = solve(model, options).ranging;
  EXPECT_NEAR(ranging.right_hand_sides[row].till, 5e-13, 1e-20);
  EXPECT_NEAR(ranging.costs[x].till, 3e-13, 1e-20);
  EXPECT_NEAR(ranging.costs[y].from, 1e-13, 1e-20);
}

TEST(Tableau, EachColumnIsADirectionThatKeepsTheRowsTrue) {
  for_each_optimum([](const Model& model, const Result& result) {
    const Tableau& tableau = result.tableau;
    ASSERT_EQ(std::ssize(tableau.basic), model.row_count());
    ASSERT_EQ(std::ssize(tableau.nonbasic), model.col_count());
    for (std::size_t j = 0; j < tableau.nonbasic.size(); ++j) {
      RowVector<double> residuals(model.row_count());  // of matrix x - activities
      const auto move = [&](Variable variable, double step) {
        if (variable.col == no_col) {
          residuals[variable.row] -= step;
          return;
        }
        for (const auto [row, value] : model.matrix[variable.col]) residuals[row] += value * step;
      };
      move(tableau.nonbasic[j], 1);
      for (std::size_t i = 0; i < tableau.basic.size(); ++i) {
        move(tableau.basic[i], tableau.rates[j][i]);
      }
      for (const double residual : residuals) EXPECT_NEAR(residual, 0, 1e-9);
    }
  });
}

}  // namespace
}  // namespace lp_solve
