// Indicators, ranked objectives, the canonical optimum, the best few solutions, the least violation
// and repaired starts, each against the enumeration of all integer values.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "lp_solve/explain.h"
#include "lp_solve/read.h"
#include "lp_solve/solve.h"
#include "support/enumeration.h"
#include "support/random_problems.h"
#include "support/small_models.h"
#include "support/trials.h"

namespace lp_solve {
namespace {

constexpr double enumeration_error = 1e-5;

// For a longer hunt, set LP_SOLVE_SEEDS.
int seed_count() {
  const char* const count = std::getenv("LP_SOLVE_SEEDS");
  return count == nullptr ? trials(100) : std::stoi(count);
}

// Few different costs make for many optima.
std::vector<Entry<Col>> tied_costs(Random& random, const Model& model) {
  std::vector<Entry<Col>> terms;
  for (const Col col : model.cols()) {
    if (random.chance(0.4)) terms.push_back({col, random.chance(0.5) ? 1.0 : -1.0});
  }
  return terms;
}

Sense any_sense(Random& random) { return random.chance(0.5) ? Sense::maximize : Sense::minimize; }

// The seed decides whether it has integers, indicators, later objectives, a set or a
// semi-continuous column.
Model varied_model(int seed, bool is_feasible = true) {
  Random random(seed);
  Model model;
  static_cast<Problem&>(model) = random_problem(random, {.rows = random.integer(2, 5),
                                                         .cols = random.integer(3, 5),
                                                         .density = 0.6,
                                                         .feasible = is_feasible,
                                                         .boxed = true,
                                                         .integer_share = 0.3 * (seed % 4)});
  model.sense = any_sense(random);
  model.cost.assign(model.col_count(), 0);
  for (const auto [col, cost] : tied_costs(random, model)) model.cost[col] = cost;
  for (int count = seed % 3; count > 0; --count) {
    model.later_objectives.push_back({any_sense(random), tied_costs(random, model), 1.0 * count});
  }
  if (seed % 7 == 0) model.sets.push_back({1, 0, {{Col{0}, 1}, {Col{2}, 2}}});
  if (seed % 11 == 0) model.is_semicontinuous[Col{1}] = true;
  if (seed % 5 < 2) {
    const std::vector<Col> switches{append_integer(model, random.integer(-1, 1), 0, 1),
                                    append_integer(model, random.integer(-2, 2), 0, 1)};
    for (const Row row : model.rows()) {
      if (!random.chance(0.7)) continue;
      model.indicators.push_back({row, switches[random.below(2)], random.chance(0.5)});
      model.row_upper[row] -= random.below(3);
    }
  }
  return model;
}

// With no bounds to give an M, indicators and exclusions need their sets.
Model with_bounds_as_rows(Model model) {
  for (const Col col : model.cols()) {
    const bool is_switch = std::ranges::count(model.indicators, col, &Indicator::col) > 0;
    if (is_switch || model.is_semicontinuous[col]) continue;
    append_row(model, {{col, 1}}, model.col_lower[col], model.col_upper[col]);
    model.col_lower[col] = -infinity;
    model.col_upper[col] = infinity;
  }
  return model;
}

// The best point with given integers. Its key holds each objective as one to minimise, and then the
// magnitude and the sign of each column.
struct RankedPoint {
  std::vector<double> objectives;
  ColVector<double> values;
  std::vector<double> key;
};

std::optional<double> least_of(Problem problem, const std::vector<Entry<Col>>& terms) {
  problem.cost.assign(problem.col_count(), 0);
  problem.cost_offset = 0;
  for (const auto [col, cost] : terms) problem.cost[col] = cost;
  const std::optional<Solution> best = solve_by_enumeration(problem);
  return best ? std::optional(best->objective) : std::nullopt;
}

double nearest_to_zero(Problem& problem, Col col) {
  if (problem.is_integer[col]) return problem.col_lower[col];
  const auto least_magnitude = [&](double sign) {
    Problem side = problem;
    append_row(side, {{col, sign}}, 0, infinity);
    return least_of(side, {{col, sign}}).value_or(infinity);
  };
  const double above = least_magnitude(1);
  const double below = least_magnitude(-1);
  const double value = above <= below + enumeration_error ? above : -below;
  append_row(problem, {{col, 1}}, value, value);
  return value;
}

std::optional<RankedPoint> best_point(const Model& model, Problem fixed) {
  for (const auto [row, col, value] : model.indicators) {
    if (fixed.col_lower[col] == (value ? 1 : 0)) continue;
    fixed.row_lower[row] = -infinity;
    fixed.row_upper[row] = infinity;
  }
  std::vector<RankedObjective> objectives = model.later_objectives;
  objectives.insert(objectives.begin(), {model.sense, {}, model.cost_offset});
  for (const Col col : model.cols()) {
    if (model.cost[col] != 0) objectives.front().terms.push_back({col, model.cost[col]});
  }
  RankedPoint point;
  for (RankedObjective& objective : objectives) {
    const double sign = objective.sense == Sense::minimize ? 1 : -1;
    for (Entry<Col>& term : objective.terms) term.value *= sign;
    const std::optional<double> least = least_of(fixed, objective.terms);
    if (!least) return std::nullopt;
    append_row(fixed, objective.terms, -infinity, *least);
    point.objectives.push_back(sign * *least + objective.constant);
    point.key.push_back(*least);
  }
  for (const Col col : model.cols()) {
    const double value = nearest_to_zero(fixed, col);
    point.values.push_back(value);
    point.key.insert(point.key.end(), {std::abs(value), -value});
  }
  return point;
}

void add_points(const Model& model, Problem& fixed, Col col, std::vector<RankedPoint>& points) {
  if (col == model.col_count()) {
    if (std::optional<RankedPoint> point = best_point(model, fixed)) points.push_back(*point);
  } else if (!model.is_integer[col]) {
    add_points(model, fixed, Col{col + 1}, points);
  } else {
    fixed.is_semicontinuous[col] = false;
    for (int value = -20; value <= 20; ++value) {
      const bool is_within = value >= model.col_lower[col] && value <= model.col_upper[col];
      if (!is_within && !(value == 0 && model.is_semicontinuous[col])) continue;
      fixed.col_lower[col] = fixed.col_upper[col] = value;
      add_points(model, fixed, Col{col + 1}, points);
    }
  }
}

std::vector<RankedPoint> all_points_by_rank(const Model& model) {
  std::vector<RankedPoint> points;
  Problem fixed = static_cast<const Problem&>(model);
  add_points(model, fixed, Col{0}, points);
  std::ranges::stable_sort(points, [](const RankedPoint& a, const RankedPoint& b) {
    for (std::size_t k = 0; k < a.key.size(); ++k) {
      if (std::abs(a.key[k] - b.key[k]) > enumeration_error) return a.key[k] < b.key[k];
    }
    return false;
  });
  return points;
}

std::vector<Entry<Col>> entries_of(const ColVector<double>& values) {
  std::vector<Entry<Col>> entries;
  for (const Col col : values.indices()) entries.push_back({col, values[col]});
  return entries;
}

void expect_objectives(const Result& result, const std::vector<double>& expected) {
  EXPECT_NEAR(result.objective, expected.front(), enumeration_error);
  ASSERT_EQ(result.later_objectives.size(), expected.size() - 1);
  for (std::size_t k = 1; k < expected.size(); ++k) {
    EXPECT_NEAR(result.later_objectives[k - 1], expected[k], enumeration_error);
  }
}

void expect_best_points(const Model& model, const Options& options,
                        const std::vector<RankedPoint>& points) {
  const Result result = solve(model, options);
  ASSERT_EQ(result.status, points.empty() ? Status::infeasible : Status::optimal);
  if (points.empty()) return;
  ASSERT_EQ(result.next_best.size() + 1,
            std::min<std::size_t>(points.size(), options.solution_count));
  for (std::size_t k = 0; k <= result.next_best.size(); ++k) {
    const Result& found = k == 0 ? result : result.next_best[k - 1];
    expect_objectives(found, points[k].objectives);
    ASSERT_EQ(found.values.size(), model.col_count());
    EXPECT_TRUE(violations_of(model, entries_of(found.values)).empty());
    EXPECT_TRUE(k == 0 || found.values != result.values);
    EXPECT_EQ(found.ranging.costs.size(), options.requests.ranging ? model.col_count() : 0);
    if (!options.canonical) continue;
    for (const Col col : model.cols()) {
      EXPECT_NEAR(found.values[col], points[k].values[col], enumeration_error) << k << " " << col;
    }
  }
}

TEST(Reoptimization, FindsTheBestPointsInTheirOrder) {
  int tied = 0;
  for (int seed = 0; seed < seed_count() && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Model model = varied_model(seed);
    const std::vector<RankedPoint> points = all_points_by_rank(model);
    tied += static_cast<int>(points.size() > 1 && points[0].objectives == points[1].objectives);
    for (const bool canonical : {false, true}) {
      Options options = seed % 6 == 1 ? Options::textbook() : Options();
      options.canonical = canonical;
      options.solution_count = 4;
      options.requests.ranging = seed % 2 == 0;
      expect_best_points(model, options, points);
      options.search.depth_first = false;
      expect_best_points(with_bounds_as_rows(model), options, points);
    }
  }
  EXPECT_GT(tied, seed_count() / 10);
}

TEST(Reoptimization, TheCanonicalOptimumHasTheSameBitsByAnyMethod) {
  for (int seed = 0; seed < seed_count() / 5; ++seed) {
    Random random(seed);
    Model model;
    static_cast<Problem&>(model) = random_problem(
        random, {.rows = 15, .cols = 25, .boxed = true, .integer_share = seed % 2 * 0.3});
    model.cost.assign(model.col_count(), 0);
    model.cost[Col{0}] = model.cost[Col{7}] = 1;
    Options usual;
    Options plain = Options::textbook();
    usual.canonical = plain.canonical = true;
    plain.simplex.method = SimplexMethod::primal;
    const Result result = solve(model, usual);
    ASSERT_EQ(result.status, Status::optimal) << seed;
    EXPECT_EQ(result.values, solve(model, plain).values) << seed;
  }
}

// The objective is a row, so all other duals are zero, but only by cancellation.
TEST(Reoptimization, AnObjectiveLeavesTheSameOptimaAsAnEquation) {
  for (int seed = 0; seed < 10; ++seed) {
    Random random(seed);
    Model model;
    static_cast<Problem&>(model) =
        random_problem(random, {.rows = 40, .cols = 60, .density = 0.2, .boxed = true});
    const ColVector<double> point = solve(model).values;
    std::vector<Entry<Col>> objective;
    double least = 0;
    for (const Col col : model.cols()) {
      model.cost[col] = random.integer(1, 999) / 1000.0;
      objective.push_back({col, 3 * std::rint(1000 * model.cost[col])});
      least += objective.back().value * point[col];
    }
    append_row(model, objective, std::floor(least), infinity);
    Options options;
    options.canonical = true;
    const Result result = solve(model, options);
    model.cost.assign(model.col_count(), 0);
    model.row_upper[Row{40}] = std::floor(least);
    EXPECT_EQ(result.values, solve(model, options).values) << seed;
  }
}

TEST(Reoptimization, TiesAreFoundAmongHugeCostsThatCancel) {
  Options options;
  options.canonical = true;
  const Model model = read_text(
      "min: 1e12 a - 1e12 b + c - d; a - b >= 0; c - d >= 0; a + c >= 1;"
      "bin a, b, c, d;");
  for (const double a : {0, 1}) {
    options.search.start = {{Col{0}, a}, {Col{1}, a}, {Col{2}, 1}, {Col{3}, 1}};
    EXPECT_EQ(solve(model, options).values, (ColVector<double>{0, 0, 1, 1}));
  }
}

Model in_big_m_form(Model model) {
  constexpr double big_m = 1000;
  const RowMatrix rows = model.matrix_by_row();
  for (const auto [row, col, value] : std::exchange(model.indicators, {})) {
    const double lower = std::exchange(model.row_lower[row], -infinity);
    const double upper = std::exchange(model.row_upper[row], infinity);
    for (const double sign : {1, -1}) {
      std::vector<Entry<Col>> terms{{col, value ? big_m : -big_m}};
      for (const auto [other, entry] : rows[row]) terms.push_back({other, sign * entry});
      append_row(model, terms, -infinity, (sign > 0 ? upper : -lower) + (value ? big_m : 0));
    }
  }
  return model;
}

TEST(Reoptimization, IndicatorsAgreeWithTheirBigMForm) {
  for (int seed = 0; seed < 5 * seed_count(); seed += 5) {
    const Model model = varied_model(seed);
    const Result expected = solve(in_big_m_form(model));
    const Result result = solve(with_bounds_as_rows(model));
    ASSERT_EQ(result.status, expected.status) << seed;
    EXPECT_NEAR(result.objective, expected.objective, 1e-9) << seed;
  }
}

TEST(Reoptimization, AnIndicatorNeedsABinaryColumn) {
  Model model = read_text("max: x; on = 0 -> x <= 1; x <= 5; bin on;");
  model.col_upper[model.indicators[0].col] = 2;
  EXPECT_THROW(solve(model), std::invalid_argument);
}

// Row 0 is kept.
Model with_priced_violations(Model model) {
  RankedObjective own{model.sense, {}, model.cost_offset};
  for (const Col col : model.cols()) {
    if (model.cost[col] != 0) own.terms.push_back({col, std::exchange(model.cost[col], 0)});
  }
  model.later_objectives.insert(model.later_objectives.begin(), own);
  model.sense = Sense::minimize;
  model.cost_offset = 0;
  for (const Row row : IndexRange<Row>(1, model.row_count())) {
    for (const double sign : {1, -1}) model.add_column(1, 0, 1000, {{row, sign}});
  }
  return model;
}

TEST(Reoptimization, TheLeastViolationIsLeastAndItsSolutionBest) {
  int violated = 0;
  for (int seed = 0; seed < seed_count() / 3 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Model model = varied_model(seed, false);
    for (const Row row : model.rows()) {
      model.row_lower[row] = std::min(model.row_lower[row], model.row_upper[row]);
    }
    std::vector<RankedPoint> points = all_points_by_rank(with_priced_violations(model));
    const LeastViolation least = relax(model, {}, {Row{0}});
    ASSERT_EQ(least.result.status, points.empty() ? Status::infeasible : Status::optimal);
    if (points.empty()) continue;
    std::vector<double>& objectives = points.front().objectives;
    EXPECT_NEAR(least.total, objectives.front(), enumeration_error);
    objectives.erase(objectives.begin());
    expect_objectives(least.result, objectives);

    const std::vector<Violation> judged = violations_of(model, entries_of(least.result.values));
    ASSERT_EQ(judged.size(), least.violations.size());
    for (std::size_t k = 0; k < judged.size(); ++k) {
      EXPECT_EQ(judged[k].requirement, least.violations[k].requirement);
      EXPECT_NEAR(judged[k].excess, least.violations[k].excess, 1e-9);
    }
    violated += static_cast<int>(least.total > 0);
  }
  EXPECT_GT(violated, seed_count() / 20);
}

TEST(Reoptimization, AStartIsRepairedByTheLeastChange) {
  struct FirstSolution : Observer {
    void on_solution(const SolutionEvent& event) override {
      if (values.empty()) values = *event.values;
    }
    ColVector<double> values;
  };
  int repaired = 0;
  for (int seed = 3; seed < 2 * seed_count(); seed += 4) {
    const Model model = varied_model(seed);
    if (!model.sets.empty() || model.is_semicontinuous[Col{1}]) continue;
    Options options;
    for (const Col col : model.cols()) {
      if (model.is_integer[col]) options.search.start.push_back({col, model.col_upper[col]});
    }
    const auto distance = [&](const ColVector<double>& values) {
      double sum = 0;
      for (const auto [col, value] : options.search.start) sum += std::abs(values[col] - value);
      return sum;
    };
    double least = infinity;
    for (const RankedPoint& point : all_points_by_rank(model)) {
      least = std::min(least, distance(point.values));
    }
    FirstSolution first;
    if (!solve(model, options, first).has_solution()) continue;
    EXPECT_EQ(distance(first.values), least) << seed;
    repaired += static_cast<int>(least > 0);
  }
  EXPECT_GT(repaired, seed_count() / 10);
}

TEST(Reoptimization, AWorkLimitAnywhereGivesNoFalseClaim) {
  for (const int seed : {4, 10, 26}) {
    const Model model = varied_model(seed);
    Options options;
    options.canonical = true;
    options.solution_count = 3;
    const Result full = solve(model, options);
    ASSERT_EQ(full.status, Status::optimal);
    for (int part = 1; part < 40; ++part) {
      options.work_limit = full.statistics.work * part / 40;
      const Result result = solve(model, options);
      if (result.status == Status::optimal) {
        EXPECT_EQ(result.values, full.values);
        EXPECT_EQ(result.next_best.size(), full.next_best.size());
      } else {
        EXPECT_EQ(result.stop_reason, StopReason::work_limit) << seed << " " << part;
      }
      EXPECT_TRUE(!result.has_solution() ||
                  violations_of(model, entries_of(result.values)).empty());
    }
  }
}

}  // namespace
}  // namespace lp_solve
