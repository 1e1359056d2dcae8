// Wherever a stop falls, little work follows it, and all that the result claims is true.

#include <gtest/gtest.h>

#include <atomic>

#include "lp_solve/solve.h"
#include "model/check.h"
#include "support/random_problems.h"

namespace lp_solve {
namespace {

// Raises its flag at the event with a given number.
struct Interrupter : Observer {
  Interrupter(int number, bool counts_pivots) : events_left(number), traces(counts_pivots) {}

  bool wants_pivots() const override { return traces; }
  void on_phase(const PhaseEvent& /*event*/) override { count(); }
  void on_pivot(const PivotEvent& /*event*/) override { count(); }
  void on_solution(const SolutionEvent& /*event*/) override { count(); }
  void on_progress(const ProgressEvent& /*event*/) override { count(); }
  void count() { flag = --events_left < 0; }

  int events_left;
  bool traces;
  std::atomic<bool> flag = false;
};

Model model_of(int seed, const ProblemShape& shape) {
  Random random(seed);
  Model model;
  static_cast<Problem&>(model) = random_problem(random, shape);
  model.sense = Sense::minimize;
  return model;
}

Result solve_until(const Model& model, Interrupter& interrupter) {
  Options options;
  options.interrupt = &interrupter.flag;
  return solve(model, options, interrupter);
}

void expect_true_claims(const Model& model, const Result& result, double optimum) {
  EXPECT_LE(result.best_bound, optimum + 1e-6);
  if (!result.has_solution()) {
    EXPECT_EQ(result.status, Status::interrupted);
    return;
  }
  EXPECT_TRUE(is_feasible(model, result.values));
  EXPECT_TRUE(result.status == Status::suboptimal || result.objective <= optimum + 1e-6);
}

TEST(Stopping, ASearchClaimsNothingFalseAtAnyEvent) {
  int suboptimal = 0;
  for (int seed = 0; seed < 20; ++seed) {
    const Model model =
        model_of(seed, {.rows = 15, .cols = 25, .boxed = true, .integer_share = 0.8});
    const Result full = solve(model, {});
    ASSERT_EQ(full.status, Status::optimal);
    for (int number = 0;; ++number) {
      Interrupter interrupter(number, false);
      const Result result = solve_until(model, interrupter);
      if (!interrupter.flag) break;
      expect_true_claims(model, result, full.objective);
      suboptimal += static_cast<int>(result.status == Status::suboptimal);
    }
  }
  EXPECT_GT(suboptimal, 10);
}

TEST(Stopping, AStartSurvivesAStopInTheSearchAmongRays) {
  // Only the set bounds this model: the free column must be zero, since the other cannot be.
  Model model;
  model.sense = Sense::minimize;
  const Col free = model.add_column(-1, 0, infinity, {});
  const Col held = model.add_column(1, 1, 5, {});
  model.sets.push_back({.order = 1, .members = {{free, 1}, {held, 2}}});
  for (int number = 0;; ++number) {
    Interrupter interrupter(number, false);
    Options options;
    options.presolve = false;
    options.interrupt = &interrupter.flag;
    options.search.start = {{free, 0}};
    const Result result = solve(model, options, interrupter);
    ASSERT_TRUE(result.has_solution()) << number;
    EXPECT_EQ(result.objective, 1);
    if (!interrupter.flag) break;
  }
}

TEST(Stopping, AStopInPresolveSetsUpNoSearch) {
  Interrupter interrupter(0, false);
  const Model model = model_of(1, {.rows = 15, .cols = 25, .boxed = true, .integer_share = 1});
  EXPECT_EQ(solve_until(model, interrupter).status, Status::interrupted);
  EXPECT_EQ(interrupter.events_left, -1) << "another phase began";
}

TEST(Stopping, NoPivotFollowsAStop) {
  const Model model = model_of(1, {.rows = 60, .cols = 90, .boxed = true});
  constexpr int phases = 2;
  for (int pivots = 1; pivots < 40; ++pivots) {
    Interrupter interrupter(phases + pivots - 1, true);
    const Result result = solve_until(model, interrupter);
    EXPECT_EQ(result.status, Status::interrupted);
    EXPECT_EQ(result.statistics.pivots, pivots);
  }
}

}  // namespace
}  // namespace lp_solve
