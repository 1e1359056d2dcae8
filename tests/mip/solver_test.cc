// The search against enumeration and against its plain self, with a debug solution.
#include "mip/solver.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "model/check.h"
#include "support/enumeration.h"
#include "support/trials.h"

namespace lp_solve {
namespace {

struct SolvedModel {
  int seed;
  Problem problem;
  std::optional<Solution> optimum;
};

SearchResult search_silently(const Problem& problem, const Options& options,
                             const SearchParameters& parameters = {}) {
  Observer silent;
  return search(problem, options, parameters, silent, {});
}

const std::vector<SolvedModel>& enumerated_models() {
  static const std::vector<SolvedModel> models = [] {
    std::vector<SolvedModel> solved;
    for (int seed = 0; seed < trials(200); ++seed) {
      const Problem problem = random_discrete_model(seed);
      solved.push_back({seed, problem, solve_by_enumeration(problem)});
    }
    return solved;
  }();
  return models;
}

const std::vector<SolvedModel>& knapsack_models() {
  static const std::vector<SolvedModel> models = [] {
    std::vector<SolvedModel> solved;
    for (int seed = 0; seed < trials(4); ++seed) {
      Random random(seed);
      const Problem problem = multi_knapsack(3 + seed, 18, random);
      solved.push_back({seed, problem, search_silently(problem, Options::textbook()).best});
    }
    return solved;
  }();
  return models;
}

void expect_optimum(const SolvedModel& model, const Options& options,
                    const SearchParameters& parameters) {
  const SearchResult result = search_silently(model.problem, options, parameters);
  ASSERT_TRUE(result.is_complete);
  ASSERT_EQ(result.best.has_value(), model.optimum.has_value());
  if (!result.best) return;
  EXPECT_NEAR(result.best->objective, model.optimum->objective, 1e-6);
  EXPECT_TRUE(is_feasible(model.problem, result.best->values));
}

// A debug solution turns presolve's dual reductions off, so each model also runs without it.
void expect_all_optima(const Options& options, const SearchParameters& parameters = {},
                       int stride = 1) {
  for (const auto* models : {&enumerated_models(), &knapsack_models()}) {
    for (const SolvedModel& model : *models) {
      if (model.seed % stride != 0) continue;
      SCOPED_TRACE(model.seed);
      expect_optimum(model, options, parameters);
      if (!model.optimum) continue;
      Options debugged = options;
      debugged.search.known_optimum = model.optimum->values;
      expect_optimum(model, debugged, parameters);
    }
  }
}

const SearchParameters stress = SearchParameters::stress_test();

TEST(Search, TheModelsCoverBothOutcomes) {
  const auto feasible = std::ranges::count_if(
      enumerated_models(), [](const SolvedModel& model) { return model.optimum.has_value(); });
  EXPECT_GT(feasible, trials(100));
  EXPECT_LT(feasible, trials(195));
}

TEST(Search, FindsTheOptimumByEachRuleAndDirection) {
  int turn = 0;
  for (const BranchRule rule : {BranchRule::automatic, BranchRule::lowest_index, BranchRule::random,
                                BranchRule::most_fractional, BranchRule::pseudocost,
                                BranchRule::median, BranchRule::greedy}) {
    for (Options options : {Options(), Options::textbook()}) {
      options.search.branch_rule = rule;
      options.search.direction = static_cast<BranchDirection>(turn++ / 2 % 4);
      expect_all_optima(options);
    }
  }
}

TEST(Search, FindsTheOptimumWithEveryTechniqueForcedOn) {
  Options options;
  expect_all_optima(options, stress);
  options.presolve = false;
  expect_all_optima(options, stress);
}

TEST(Search, FindsTheOptimumAsASubMip) { expect_all_optima({}, SearchParameters::sub_mip({})); }

TEST(Search, FindsTheOptimumWithAnyOneTechniqueOff) {
  for (const TechniqueName& technique : technique_names) {
    SCOPED_TRACE(technique.name);
    Options options;
    options.presolve = technique.name.size() % 2 == 0;
    options.search.techniques.*technique.enabled = false;
    expect_all_optima(options, stress, 7 * trial_divisor);
  }
}

TEST(Search, TheTreeAloneFindsTheOptimum) {
  Options options;
  options.presolve = false;
  options.search.techniques.cuts = options.search.techniques.heuristics = false;
  options.search.techniques.probing = false;
  expect_all_optima(options, stress);
}

TEST(Search, FindsTheOptimumWithNoMemoryForNodes) {
  Options options;
  options.search.node_memory = 0;
  expect_all_optima(options, stress);
}

TEST(Search, AWideIntegerToleranceChangesNoOptimum) {
  for (Options options : {Options(), Options::textbook()}) {
    options.search.integer_tolerance = 0.4;
    expect_all_optima(options);
  }
}

TEST(Search, RepeatsItselfExactly) {
  Random random(7);
  const Problem problem = multi_knapsack(5, 23, random);
  const SearchResult first = search_silently(problem, {}, stress);
  const SearchResult second = search_silently(problem, {}, stress);
  ASSERT_TRUE(first.best && second.best);
  EXPECT_EQ(first.best->values, second.best->values);
  EXPECT_EQ(first.statistics.work, second.statistics.work);
}

TEST(Search, ANodeLimitIsNoProof) {
  Random random(7);
  const Problem problem = multi_knapsack(8, 40, random);
  const SearchResult result = search_silently(problem, {}, {.limits = {.nodes = 20}});
  EXPECT_FALSE(result.is_complete);
  ASSERT_TRUE(result.best.has_value());
  EXPECT_LT(result.bound, result.best->objective);
}

TEST(DebugSolution, ThrowsWhenItsPointIsExcluded) {
  const SolvedModel& model = knapsack_models().front();
  for (Options options : {Options(), Options::textbook()}) {
    options.search.known_optimum.assign(model.problem.col_count(), 1);  // breaks the rows
    EXPECT_THROW(search_silently(model.problem, options), std::logic_error);
  }
}

}  // namespace
}  // namespace lp_solve
