#include "mip/tree/parallel_strong_branching.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "mip/search_fixture.h"
#include "mip/tree/tree_search.h"
#include "model/check.h"
#include "support/enumeration.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

struct RootBranching {
  std::vector<Col> branched_cols;  // of the nodes that are left open
  std::int64_t nodes = 0;
};

// The root has so few fractional columns that all of them are tried.
RootBranching branch_on_the_root(int seed, int task_count) {
  Random random(seed);
  SearchFixture search(multi_knapsack(3, 30, random));
  search.solver.set_reliability({.samples = 1, .free_work = 1'000'000'000});
  TaskScheduler scheduler = search.make_scheduler(search.observer);
  Round round;
  add_strong_branching_tasks(Node(), task_count, round.tasks);
  std::vector<TaskResult> results = scheduler.run(round, search.solver);
  keep_best_branchings(round.tasks, search.solver, results);
  RootBranching branching{{}, search.solver.statistics().nodes};
  for (const TaskResult& result : results) {
    for (const Node& node : result.open_nodes)
      branching.branched_cols.push_back(node.child.branching.col);
  }
  return branching;
}

TEST(ParallelStrongBranching, ChoosesAsOneTaskWouldAndCountsTheNodeOnce) {
  for (int seed = 0; seed < 10; ++seed) {
    const RootBranching alone = branch_on_the_root(seed, 1);
    ASSERT_EQ(alone.branched_cols.size(), 2);
    for (const int task_count : {2, 5}) {
      const RootBranching shared = branch_on_the_root(seed, task_count);
      EXPECT_EQ(shared.branched_cols, alone.branched_cols) << seed;
      EXPECT_EQ(shared.nodes, 1);
    }
  }
}

TEST(ParallelStrongBranching, KeepsANodeOnceIfNoneOfItsTasksRan) {
  std::vector<Task> tasks{HeuristicTask()};
  add_strong_branching_tasks(Node(), 3, tasks);
  add_strong_branching_tasks(Node(), 2, tasks);
  std::vector<TaskResult> results(tasks.size());
  for (std::size_t k = 0; k < tasks.size(); ++k) {
    results[k].open_nodes.assign(nodes_of(tasks[k]).begin(), nodes_of(tasks[k]).end());
  }
  Random random(1);
  const SearchFixture search(multi_knapsack(3, 30, random));
  keep_best_branchings(tasks, search.solver, results);
  std::vector<std::size_t> kept(results.size());
  std::ranges::transform(results, kept.begin(),
                         [](const TaskResult& result) { return result.open_nodes.size(); });
  EXPECT_EQ(kept, (std::vector<std::size_t>{1, 1, 0, 0, 1, 0}));
}

struct RoundWidths : Observer {
  void on_round(const RoundEvent& event) override { all.push_back(std::ssize(event.task_work)); }
  std::vector<std::int64_t> all;
};

// Searches the whole tree after an expensive root and with a wide gap, so it is expected to be
// large.
std::vector<std::int64_t> widths_of_rounds(SearchFixture& search, Reliability reliability) {
  EXPECT_EQ(search.root.solve_lp(), LpStatus::optimal);
  search.incumbent.offer({0, ColVector<double>(search.formulation.problem.col_count())});
  SearchState state(search.solver, {.statistics = {.work = 1'000'000'000}}, {}, 0.1,
                    search.observer, {});
  state.raise_root_bound(search.root.lp().objective());

  RoundWidths widths;
  TaskScheduler scheduler = search.make_scheduler(widths);
  search.options.search.techniques.heuristics = false;
  PrimalHeuristics heuristics(search.incumbent, {search.incumbent, search.options, {}},
                              search.runner);
  const TreeParameters parameters{.reliability = reliability};
  TreeSearch tree(search.solver, state, heuristics, scheduler, parameters);
  tree.start(true);
  while (!state.is_over()) tree.run_round();
  return widths.all;
}

TEST(ParallelStrongBranching, FillsTheFirstRoundsOfATreeThatEndsAtTheEnumeratedOptimum) {
  for (int seed = 0; seed < 10; ++seed) {
    Random random(seed);
    SearchFixture search(multi_knapsack(6, 14, random));
    const auto widths = widths_of_rounds(search, {.samples = 4, .free_work = 1'000'000'000});
    ASSERT_GE(widths.size(), 3);
    for (int round = 0; round < 3; ++round) EXPECT_EQ(widths[round], even_width);
    double optimum = infinity;
    for (const ColVector<double>& point : feasible_points(search.formulation.problem)) {
      optimum = std::min(optimum, objective_value(search.formulation.problem, point));
    }
    EXPECT_NEAR(search.incumbent.cutoff().best_objective(), optimum, 1e-9) << seed;
  }
}

TEST(ParallelStrongBranching, StopsAfterARoundWithNoStrongBranchingLp) {
  Random random(1);
  SearchFixture search(multi_knapsack(6, 14, random));
  const auto widths = widths_of_rounds(search, {.samples = 0});
  ASSERT_GE(widths.size(), 2);
  EXPECT_EQ(widths[0], even_width);
  EXPECT_EQ(widths[1], 2);
}

}  // namespace
}  // namespace lp_solve
