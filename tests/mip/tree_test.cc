// Open nodes, tasks, probing and the heuristics, each on a solver of its own.
#include <gtest/gtest.h>

#include <atomic>
#include <future>
#include <memory>
#include <thread>
#include <utility>

#include "mip/enumeration.h"
#include "mip/heuristics/heuristics.h"
#include "mip/heuristics/one_opt.h"
#include "mip/root/root.h"
#include "mip/tree/explorer.h"
#include "mip/tree/node_queue.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

// All that a search sets up around a problem that is not presolved.
struct Rig {
  explicit Rig(Problem problem) : formulation(std::move(problem)) {}

  Options options;
  Observer observer;
  PresolveChain presolves;
  Formulation formulation;
  Judge judge{formulation.problem, presolves, {}};
  Incumbent incumbent{formulation.problem, options.search, presolves, observer};
  Watchdog watchdog{formulation.problem, {}, incumbent.goal()};
  NodeSolver solver{formulation, options, incumbent.goal(), judge, watchdog, {}};
  Root root{solver.subproblem(), options.search.techniques, incumbent.goal(), watchdog, {}};
};

Node node_with_bound(double bound) { return {.child = {.bound = bound, .estimate = bound}}; }

TEST(NodeQueue, TurnsDepthFirstWhileItsMemoryIsFull) {
  NodeQueue queue(2 * Node().bytes());
  for (const double bound : {2, 1, 3, 9, 4}) queue.push(node_with_bound(bound));
  queue.prune(5);
  EXPECT_EQ(queue.lowest_bound(), 1);
  for (const double bound : {4, 3, 1, 2}) EXPECT_EQ(queue.pop().child.bound, bound);
  EXPECT_TRUE(queue.empty());
}

TEST(NodeQueue, IsFreedOnAnotherThreadOnlyIfLargeAndStopped) {
  const auto is_freed_here = [](int size, bool is_stopped) {
    const auto freer = std::make_shared<std::promise<std::thread::id>>();
    {
      const std::atomic<bool> interrupt = is_stopped;
      NodeQueue queue(SearchOptions().node_memory, {infinity, &interrupt});
      Node watched;
      watched.basis = {
          nullptr, [freer](const StoredBasis*) { freer->set_value(std::this_thread::get_id()); }};
      queue.push(std::move(watched));
      while (queue.size() < size) queue.push({});
    }
    return freer->get_future().get() == std::this_thread::get_id();
  };
  EXPECT_TRUE(is_freed_here(10, true));
  EXPECT_TRUE(is_freed_here(10'000, false));
  EXPECT_FALSE(is_freed_here(10'000, true));
}

TEST(Path, IsFreedWithoutRecursion) {
  auto path = std::make_shared<Path>();
  const std::weak_ptr<Path> root = path;
  for (int depth = 0; depth < 500'000; ++depth) {
    auto child = std::make_shared<Path>();
    child->parent = std::move(path);
    path = std::move(child);
  }
  path.reset();
  EXPECT_TRUE(root.expired());
}

// This is what lets tasks run on any number of workers.
TEST(Task, ItsResultDoesNotDependOnWhatTheWorkerDidBefore) {
  Random random(3);
  Rig rig(multi_knapsack(10, 40, random));
  rig.solver.set_reliability({.samples = 2});
  Explorer explorer(rig.incumbent.goal(), {});
  const std::vector<Node> open =
      explorer.run({.nodes = {Node()}, .work_limit = 1'000'000}, rig.solver).open_nodes;
  ASSERT_GE(open.size(), 2);

  NodeSolver worker = rig.solver;
  const auto outcome_of = [&](const Node& node) {
    worker = rig.solver;
    const TaskResult result =
        explorer.run({.nodes = {node}, .work_limit = 5'000'000, .plunge_nodes = 50}, worker);
    std::vector<double> outcome{static_cast<double>(result.statistics.work)};
    for (const Node& left : result.open_nodes) outcome.push_back(left.child.bound);
    for (const Solution& solution : result.solutions) outcome.push_back(solution.objective);
    return outcome;
  };
  const std::vector<double> first = outcome_of(open[0]);
  EXPECT_NE(outcome_of(open[1]), first);
  EXPECT_EQ(outcome_of(open[0]), first);
}

TEST(Probing, FixesAndReplacesColumns) {
  Problem problem;
  const auto binary = [&] { return append_integer(problem, -1, 0, 1); };
  const Col a = binary();
  const Col b = binary();
  const Col c = binary();
  const Col d = binary();
  append_row(problem, {{a, 1}, {b, -1}}, -infinity, 0);  // a needs b, yet excludes it
  append_row(problem, {{a, 1}, {b, 1}}, -infinity, 1);
  append_row(problem, {{c, 1}, {d, -1}}, -infinity, 0);  // c and d need each other
  append_row(problem, {{c, -1}, {d, 1}}, -infinity, 0);
  Rig rig(problem);
  rig.root.find_implications(1'000'000);
  const Problem tightened = rig.root.tightened_problem(false);
  EXPECT_EQ(tightened.col_upper[a], 0);
  EXPECT_EQ(tightened.row_count(), problem.row_count() + 1);
  EXPECT_EQ(feasible_points(tightened), feasible_points(problem));
}

TEST(Heuristics, EachFindsASolutionAndLeavesTheLevelAsItWas) {
  for (int index = 0; index < Heuristics::kind_count; ++index) {
    const auto kind = static_cast<Heuristics::Kind>(index);
    Random random(5);
    Rig rig(multi_knapsack(4, 30, random));
    if (kind == Heuristics::guided_dive || kind == Heuristics::rins) {
      rig.incumbent.offer({0, ColVector<double>(30)});
    }
    ASSERT_EQ(rig.root.solve_lp(), LpStatus::optimal);
    Heuristics::Record record;
    const Effort effort;
    Heuristics heuristics(record, rig.solver, rig.incumbent, rig.judge, rig.options, effort, {});
    EXPECT_TRUE(heuristics.run(kind, 100'000'000)) << index;
    EXPECT_EQ(rig.solver.subproblem().level(), 0);
  }
}

TEST(OneOpt, ShiftsTheDearestColumnFirst) {
  Problem problem;
  const Col x = append_integer(problem, -1, 0, 9);
  const Col y = append_integer(problem, -5, 0, 9);
  append_row(problem, {{x, 1}, {y, 3}}, -infinity, 8);
  const Formulation formulation(problem);
  EXPECT_EQ(improve_by_shifting(formulation, {0, 0}), (ColVector<double>{2, 2}));
  EXPECT_FALSE(improve_by_shifting(formulation, {2, 2}));
}

}  // namespace
}  // namespace lp_solve
