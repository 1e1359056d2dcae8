// Explanations of seeded random models, held to their definitions by solving from scratch.

#include "lp_solve/explain.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <map>

#include "analysis/explain/requirements.h"
#include "lp_solve/read.h"
#include "lp_solve/solve.h"
#include "model/check.h"
#include "support/random_problems.h"
#include "support/trials.h"

namespace lp_solve {
namespace {

using Kind = Requirement::Kind;

// What the explanations were like, so that a test can show what it covered.
struct Seen {
  std::map<Kind, int> members;
  int undecided_sets = 0;
};

Model model_of(const Problem& problem) {
  Model model;
  static_cast<Problem&>(model) = problem;
  return model;
}

void add_discrete_conditions(Random& random, Problem& problem) {
  SpecialOrderedSet set{.order = random.integer(1, 2), .members = {}};
  for (const Col col : problem.cols()) {
    if (random.chance(0.6)) set.members.push_back({col, 1.0 * (col + 1)});
    if (problem.col_lower[col] > 0) problem.is_semicontinuous[col] = true;
  }
  problem.sets.push_back(set);
}

// Solves with the objective limit as an option, where the explanation made it a row.
Status status_with_only(const Model& model, const std::vector<Requirement>& kept,
                        const Options& options) {
  Model part = model_of(with_only(model, kept));
  if (std::ranges::count(kept, Kind::objective_limit, &Requirement::kind) == 0) {
    return solve(part).status;
  }
  part.cost = model.cost;
  part.cost_offset = model.cost_offset;
  part.sense = model.sense;
  const Status status = solve(part, options).status;
  return status == Status::unbounded ? Status::optimal : status;
}

void expect_irreducible_if_infeasible(const Model& model, Seen& seen, const Options& options = {}) {
  const Result result = solve(model, options);
  if (result.status != Status::infeasible) return;
  const auto set = std::get<InfeasibleSet>(explain(model, options, result));
  EXPECT_EQ(status_with_only(model, set.members, options), Status::infeasible);
  if (set.minimality != Minimality::proven) {
    ++seen.undecided_sets;
    return;
  }
  for (const Requirement dropped : set.members) {
    std::vector<Requirement> rest = set.members;
    std::erase(rest, dropped);
    EXPECT_EQ(status_with_only(model, rest, options), Status::optimal);
    ++seen.members[dropped.kind];
  }
}

TEST(InfeasibleSet, IsIrreducibleForLinearModels) {
  Seen seen;
  for (int seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const ProblemShape shape{
        .rows = random.integer(1, 25), .cols = random.integer(1, 20), .feasible = false};
    expect_irreducible_if_infeasible(model_of(random_problem(random, shape)), seen);
  }
  for (const Kind kind : {Kind::row, Kind::lower_bound, Kind::upper_bound}) {
    EXPECT_GT(seen.members[kind], 100);
  }
  EXPECT_EQ(seen.undecided_sets, 0);
}

TEST(InfeasibleSet, IsIrreducibleWithIntegersSetsAndSemicontinuity) {
  Seen seen;
  for (int seed = 0; seed < trials(1000); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Problem problem = random_problem(
        random, {.rows = 3, .cols = 5, .density = 0.6, .feasible = false, .integer_share = 0.5});
    if (seed % 2 == 1) add_discrete_conditions(random, problem);
    expect_irreducible_if_infeasible(model_of(problem), seen);
  }
  for (const Kind kind : {Kind::integer, Kind::set, Kind::semicontinuous})
    EXPECT_GT(seen.members[kind], trials(10));
  EXPECT_LE(seen.undecided_sets, 2);  // a search among free integers need not end
}

TEST(InfeasibleSet, HoldsAnObjectiveLimitThatIsOutOfReach) {
  Seen seen;
  constexpr int model_count = 100;
  for (int seed = 0; seed < model_count; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Model model = model_of(random_problem(
        random, {.rows = 3, .cols = 4, .boxed = true, .integer_share = seed % 2 * 0.5}));
    model.cost_offset = random.integer(-9, 9);
    model.sense = random.chance(0.5) ? Sense::maximize : Sense::minimize;
    Options options;
    options.search.objective_limit =
        solve(model).objective + (model.sense == Sense::maximize ? 0.25 : -0.25);
    expect_irreducible_if_infeasible(model, seen, options);
  }
  EXPECT_EQ(seen.members[Kind::objective_limit], model_count);
}

TEST(InfeasibleSet, LeavesOutALimitThatIsNotToBlame) {
  const Model model = read_text("max: x; c: 2 x + 2 y = 1; int x, y;");
  Options options;
  options.search.objective_limit = 100;
  const auto set = std::get<InfeasibleSet>(explain(model, options, solve(model, options)));
  EXPECT_FALSE(set.is_feasible_without_limit);
  EXPECT_EQ(std::ranges::count(set.members, Kind::objective_limit, &Requirement::kind), 0);
}

// Without its bound, y could close the gap at a value of 1e12.
TEST(InfeasibleSet, KeepsABoundThatOnlyAHugeValueWouldPass) {
  const Model model = read_text("min: ; x + y >= 1; x + 0.999999999999 y <= 0; y <= 5; free x;");
  const auto set = std::get<InfeasibleSet>(explain(model, {}, solve(model)));
  EXPECT_EQ(std::ranges::count(set.members, Kind::upper_bound, &Requirement::kind), 1);
}

TEST(InfeasibleSet, IsStillInfeasibleAfterAnInterrupt) {
  const Model model = read_text("max: x; x + y <= 1; x - y >= 2; x + z <= 9;");
  const std::atomic<bool> interrupt = true;
  Options options;
  options.interrupt = &interrupt;
  const auto set = std::get<InfeasibleSet>(explain(model, options, solve(model)));
  EXPECT_EQ(set.minimality, Minimality::stopped);
  EXPECT_EQ(status_with_only(model, set.members, {}), Status::infeasible);
}

// Whether some solution is still one after very many steps.
bool leads_on_from_a_solution(const Model& model, const ColVector<double>& steps) {
  Model start = model_of(with_only(model, requirements_of(model)));
  for (const SpecialOrderedSet& set : model.sets) {
    for (const auto [col, weight] : set.members) {
      if (steps[col] == 0) continue;
      start.is_semicontinuous[col] = false;
      if (steps[col] > 0) start.col_lower[col] = std::max(start.col_lower[col], 1.0);
      if (steps[col] < 0) start.col_upper[col] = std::min(start.col_upper[col], -1.0);
    }
  }
  Result far = solve(start);
  if (!far.has_solution()) return false;
  for (const Col col : model.cols()) far.values[col] += 1000 * steps[col];
  return is_feasible(model, far.values);
}

void expect_shortest(const Model& model, const ColVector<double>& steps) {
  Model relaxed = model;
  relaxed.is_integer.assign(model.col_count(), false);
  const Result any = solve(model_of(with_only(relaxed, requirements_of(relaxed))));
  for (const Col held : model.cols()) {
    if (steps[held] == 0) continue;
    Model part = relaxed;
    for (const Col col : model.cols()) {
      if (col != held && steps[col] != 0) continue;
      part.col_lower[col] = part.col_upper[col] = any.values[col];
    }
    EXPECT_EQ(solve(part).status, Status::optimal);
  }
}

TEST(UnboundedRay, ImprovesForEverAndMovesNoColumnInVain) {
  int unbounded_count = 0;
  for (int seed = 0; seed < 1200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Model model = model_of(random_problem(
        random, {.rows = 4, .cols = 9, .density = 0.6, .integer_share = seed % 2 * 0.5}));
    if (seed % 3 == 0) add_discrete_conditions(random, model);
    const Result result = solve(model);
    if (result.status != Status::unbounded) continue;
    ++unbounded_count;

    const auto ray = std::get<UnboundedRay>(explain(model, {}, result));
    ColVector<double> steps(model.col_count());
    for (const auto [col, step] : ray.steps) steps[col] = step;
    EXPECT_TRUE(is_improving_ray(model, steps));
    EXPECT_NEAR(ray.objective_step, objective_value(model, steps), 1e-9);
    EXPECT_TRUE(leads_on_from_a_solution(model, steps));
    if (model.sets.empty()) expect_shortest(model, steps);
  }
  EXPECT_GT(unbounded_count, 200);
}

// Each column is at least 1 above the one before it.
Model long_chain(int length) {
  Model model;
  for (int k = 1; k < length; ++k) model.add_row(1, infinity);
  for (int k = 0; k < length; ++k) {
    if (k > 0) model.matrix.add_entry(Row{k - 1}, 1);
    if (k + 1 < length) model.matrix.add_entry(Row{k}, -1);
    model.add_column(k == 0 ? -1 : 0, 0, infinity);
  }
  return model;
}

TEST(Explanation, NamesEveryLinkOfALongChain) {
  constexpr int length = 3000;
  Model model = long_chain(length);
  EXPECT_EQ(std::get<UnboundedRay>(explain(model, {}, solve(model))).steps.size(), length);

  model.col_upper[Col{length - 1}] = length - 2;
  const auto set = std::get<InfeasibleSet>(explain(model, {}, solve(model)));
  EXPECT_EQ(set.minimality, Minimality::proven);
  EXPECT_EQ(set.members.size(), length + 1);
}

TEST(Explanation, IsEmptyForAnOptimum) {
  const Model model = read_text("max: x; x <= 1;");
  EXPECT_TRUE(std::holds_alternative<std::monostate>(explain(model, {}, solve(model))));
}

}  // namespace
}  // namespace lp_solve
