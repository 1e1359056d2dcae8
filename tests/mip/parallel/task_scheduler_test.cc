#include "mip/parallel/task_scheduler.h"

#include <gtest/gtest.h>

#include <atomic>
#include <vector>

#include "mip/search_fixture.h"
#include "support/enumeration.h"

namespace lp_solve {
namespace {

// Three searches of the whole tree, of which the last is speculative. Each ends at its first
// solution.
std::vector<TaskResult> run_with_a_speculative_task(int threads, double decisive_objective) {
  Random random(2);
  SearchFixture search(multi_knapsack(5, 22, random));
  search.options.threads = threads;
  TaskScheduler scheduler = search.make_scheduler(search.observer);
  PlungeTask task{.nodes = {Node()}, .work_limit = 1'000'000'000, .plunge_nodes = 1000};
  Round round{{task, task}, decisive_objective};
  task.is_speculative = true;
  round.tasks.emplace_back(task);
  return scheduler.run(round, search.solver);
}

TEST(TaskScheduler, CancelsOnlyASpeculativeTaskAndOnlyAfterADecisiveSolution) {
  for (const int threads : {1, 3}) {
    const std::vector<TaskResult> results = run_with_a_speculative_task(threads, infinity);
    ASSERT_FALSE(results[0].solutions.empty());
    EXPECT_EQ(results[1].statistics.work, results[0].statistics.work);
    EXPECT_EQ(results[2].statistics.work, 0);
    EXPECT_TRUE(results[2].solutions.empty());
    ASSERT_EQ(results[2].open_nodes.size(), 1);
    EXPECT_EQ(results[2].open_nodes[0].child.depth, 1);

    EXPECT_EQ(run_with_a_speculative_task(threads, -infinity)[2].statistics.work,
              results[0].statistics.work);
  }
}

// Stops the round at the first solution that it hears of.
struct FirstSolutionListener : Observer {
  void on_solution(const SolutionEvent& /*event*/) override { has_heard = true; }
  std::atomic<bool> has_heard = false;
};

TEST(TaskScheduler, ShowsASolutionBeforeTheRoundEnds) {
  Random random(2);
  SearchFixture search(multi_knapsack(5, 22, random));
  FirstSolutionListener listener;
  TaskScheduler scheduler(search.options, Policy::when_it_pays,
                          {search.incumbent.cutoff(), search.runner, {}}, listener,
                          {infinity, &listener.has_heard});
  const PlungeTask task{.nodes = {Node()}, .work_limit = 1'000'000'000, .plunge_nodes = 1000};
  const std::vector<TaskResult> results = scheduler.run({{task, task}}, search.solver);
  EXPECT_FALSE(results[0].solutions.empty());
  EXPECT_EQ(results[1].statistics.work, 0);
}

}  // namespace
}  // namespace lp_solve
