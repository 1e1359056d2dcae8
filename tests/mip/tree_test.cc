// Open nodes, tasks, probing and the heuristics, each on a solver of its own.
#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <memory>
#include <thread>
#include <utility>

#include "mip/heuristics/heuristic_selector.h"
#include "mip/heuristics/one_opt.h"
#include "mip/parallel/round_shape.h"
#include "mip/parallel/task_scheduler.h"
#include "mip/root/parity.h"
#include "mip/root/root_node.h"
#include "mip/tree/node_queue.h"
#include "mip/tree/parallel_strong_branching.h"
#include "mip/tree/plunger.h"
#include "mip/tree/tree.h"
#include "mip/tree/tree_size_estimator.h"
#include "support/enumeration.h"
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
  SolutionChecker checker{formulation.problem, presolves, {}};
  Incumbent incumbent{formulation.problem, options.search, presolves, observer};
  DebugSolution debug_solution{formulation.problem, {}, incumbent.cutoff()};
  NodeSolver solver{formulation, options, incumbent.cutoff(), checker, debug_solution, {}};
  RootNode root{solver.subproblem(), options, incumbent.cutoff(), debug_solution, {}};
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
  Plunger explorer(rig.incumbent.cutoff(), {});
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

// Three searches of the whole tree, of which the last is spare. Each ends at its first solution.
std::vector<TaskResult> run_with_a_spare_task(int threads, double decisive_objective) {
  Random random(2);
  Rig rig(multi_knapsack(5, 22, random));
  rig.options.threads = threads;
  const HeuristicRunner finder(rig.incumbent, rig.checker, rig.options, {});
  TaskScheduler crew(rig.options, TaskRunner(rig.incumbent.cutoff(), finder, {}), rig.observer, {});
  PlungeTask task{.nodes = {Node()}, .work_limit = 1'000'000'000, .plunge_nodes = 1000};
  Round round{{task, task}, decisive_objective};
  task.is_speculative = true;
  round.tasks.emplace_back(task);
  return crew.run(round, rig.solver);
}

TEST(TaskScheduler, VoidsOnlyASpareTaskAndOnlyAfterADecisiveSolution) {
  for (const int threads : {1, 3}) {
    const std::vector<TaskResult> results = run_with_a_spare_task(threads, infinity);
    ASSERT_FALSE(results[0].solutions.empty());
    EXPECT_EQ(results[1].statistics.work, results[0].statistics.work);
    EXPECT_EQ(results[2].statistics.work, 0);
    EXPECT_TRUE(results[2].solutions.empty());
    ASSERT_EQ(results[2].open_nodes.size(), 1);
    EXPECT_EQ(results[2].open_nodes[0].child.depth, 1);

    EXPECT_EQ(run_with_a_spare_task(threads, -infinity)[2].statistics.work,
              results[0].statistics.work);
  }
}

struct Contest {
  std::vector<Col> branched_cols;  // of the nodes that are left open
  std::int64_t nodes = 0;
};

// The root has so few fractional columns that all of them are tried.
Contest contest_the_root(int seed, int rivals) {
  Random random(seed);
  Rig rig(multi_knapsack(3, 30, random));
  rig.solver.set_reliability({.samples = 1, .head_start = 1'000'000'000});
  const HeuristicRunner finder(rig.incumbent, rig.checker, rig.options, {});
  TaskScheduler crew(rig.options, TaskRunner(rig.incumbent.cutoff(), finder, {}), rig.observer, {});
  Round round;
  add_rivals(Node(), rivals, round.tasks);
  std::vector<TaskResult> results = crew.run(round, rig.solver);
  keep_best_splits(round.tasks, rig.solver, results);
  Contest contest{{}, rig.solver.statistics().nodes};
  for (const TaskResult& result : results) {
    for (const Node& node : result.open_nodes)
      contest.branched_cols.push_back(node.child.branching.col);
  }
  return contest;
}

TEST(Rivals, LeaveTheSplitThatOneTaskWouldChooseAndCountTheirNodeOnce) {
  for (int seed = 0; seed < 10; ++seed) {
    const Contest alone = contest_the_root(seed, 1);
    ASSERT_EQ(alone.branched_cols.size(), 2);
    for (const int rivals : {2, 5}) {
      const Contest shared = contest_the_root(seed, rivals);
      EXPECT_EQ(shared.branched_cols, alone.branched_cols) << seed;
      EXPECT_EQ(shared.nodes, 1);
    }
  }
}

TEST(Rivals, KeepTheirNodeOnceIfNoneOfThemRan) {
  std::vector<Task> tasks{HeuristicTask()};
  add_rivals(node_with_bound(1), 3, tasks);
  add_rivals(node_with_bound(2), 2, tasks);
  std::vector<TaskResult> results(tasks.size());
  for (std::size_t k = 0; k < tasks.size(); ++k) {
    results[k].open_nodes.assign(nodes_of(tasks[k]).begin(), nodes_of(tasks[k]).end());
  }
  Random random(1);
  const Rig rig(multi_knapsack(3, 30, random));
  keep_best_splits(tasks, rig.solver, results);
  std::vector<std::size_t> kept(results.size());
  std::ranges::transform(results, kept.begin(),
                         [](const TaskResult& result) { return result.open_nodes.size(); });
  EXPECT_EQ(kept, (std::vector<std::size_t>{1, 1, 0, 0, 1, 0}));
}

struct RoundWidths : Observer {
  void on_round(const RoundEvent& event) override { all.push_back(std::ssize(event.task_work)); }
  std::vector<std::int64_t> all;
};

// Searches the whole tree, as if it were foreseen to be large.
std::vector<std::int64_t> widths_with_rivals(Rig& rig, Reliability reliability) {
  rig.solver.set_reliability(reliability);
  EXPECT_EQ(rig.root.solve_lp(), LpStatus::optimal);
  RoundWidths widths;
  const HeuristicRunner finder(rig.incumbent, rig.checker, rig.options, {});
  TaskScheduler crew(rig.options, TaskRunner(rig.incumbent.cutoff(), finder, {}), widths, {});
  const Effort effort;
  HeuristicSelector heuristics(rig.incumbent, rig.options, effort);
  Tree tree(rig.solver, crew, rig.incumbent, heuristics, -infinity, rig.options.search, effort, {});
  tree.allow_rivals();
  tree.expect_work(1'000'000'000);
  while (!tree.is_finished()) tree.run_round(1'000'000);
  return widths.all;
}

TEST(Rivals, FillTheFirstRoundsOfATreeThatEndsAtTheEnumeratedOptimum) {
  for (int seed = 0; seed < 10; ++seed) {
    Random random(seed);
    Rig rig(multi_knapsack(6, 14, random));
    const auto widths = widths_with_rivals(rig, {.samples = 4, .head_start = 1'000'000'000});
    ASSERT_GE(widths.size(), 3);
    for (int round = 0; round < 3; ++round) EXPECT_EQ(widths[round], even_width);
    double optimum = infinity;
    for (const ColVector<double>& point : feasible_points(rig.formulation.problem)) {
      optimum = std::min(optimum, objective_value(rig.formulation.problem, point));
    }
    EXPECT_NEAR(rig.incumbent.cutoff().best_objective(), optimum, 1e-9) << seed;
  }
}

TEST(Rivals, StopAfterARoundWithoutTrials) {
  Random random(1);
  Rig rig(multi_knapsack(6, 14, random));
  const auto widths = widths_with_rivals(rig, {.samples = 0});
  ASSERT_GE(widths.size(), 2);
  EXPECT_EQ(widths[0], even_width);
  EXPECT_EQ(widths[1], 2);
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
  rig.root.find_implications({1'000'000});
  const Problem tightened = rig.root.tightened_problem(false);
  EXPECT_EQ(tightened.col_upper[a], 0);
  EXPECT_EQ(tightened.row_count(), problem.row_count() + 1);
  EXPECT_EQ(feasible_points(tightened), feasible_points(problem));
}

TEST(Parity, KeepsEverySolutionAndFixesWhatAllShare) {
  Random random(8);
  int fixings = 0;
  int refutations = 0;
  for (int trial = 0; trial < 100; ++trial) {
    Problem problem;
    for (int k = 0; k < 4; ++k) append_integer(problem, 1, 0, 1);
    for (int k = 0; k < 4; ++k) append_integer(problem, 0, -1, 2);
    for (int row = 0; row < 4; ++row) {
      std::vector<Entry<Col>> entries{{Col{4 + row}, -2}};
      for (int k = 0; k < 4; ++k) {
        if (random.chance(0.6)) entries.push_back({Col{k}, 1});
      }
      const double side = random.below(2);
      append_row(problem, entries, side, side);
    }
    const std::vector<ColVector<double>> points = feasible_points(problem);
    const ParityDeductions found = deduce_by_parity(ViewedProblem(problem).view());
    ASSERT_EQ(found.is_infeasible, points.empty());
    refutations += static_cast<int>(found.is_infeasible);
    if (points.size() == 1) {
      EXPECT_EQ(found.bounds.size(), 4);
    }
    for (const ColVector<double>& point : points) {
      for (const Bound bound : found.bounds) EXPECT_LE(bound.violation(point), 0);
      fixings += static_cast<int>(found.bounds.size());
    }
  }
  EXPECT_GT(fixings, 50);
  EXPECT_GT(refutations, 5);
}

TEST(HeuristicSelector, EachFindsASolutionAndLeavesTheLevelAsItWas) {
  for (int index = 0; index < heuristic_count; ++index) {
    const auto heuristic = static_cast<Heuristic>(index);
    Random random(5);
    Rig rig(multi_knapsack(4, 30, random));
    if (heuristic == Heuristic::guided_dive || heuristic >= Heuristic::rins) {
      rig.incumbent.offer({0, ColVector<double>(30)});
    }
    ASSERT_EQ(rig.root.solve_lp(), LpStatus::optimal);
    HeuristicCall call{heuristic, 100'000'000};
    const HeuristicRunner finder(rig.incumbent, rig.checker, rig.options, {});
    EXPECT_TRUE(finder.run(call, rig.solver)) << index;
    EXPECT_EQ(rig.solver.subproblem().level(), 0);
  }
}

// Without conflicts and jumps back, no rounding would place them.
TEST(HeuristicSelector, LearningPlacesTwelveQueens) {
  constexpr int size = 12;
  Problem problem;
  std::vector<std::vector<Entry<Col>>> lines(std::size_t{6} * size);
  for (int rank = 0; rank < size; ++rank) {
    for (int file = 0; file < size; ++file) {
      const Col queen = append_integer(problem, 0, 0, 1);
      for (const int line : {rank, size + file, 2 * size + rank + file, 5 * size + rank - file}) {
        lines[line].push_back({queen, 1});
      }
    }
  }
  for (int line = 0; line < std::ssize(lines); ++line) {
    append_row(problem, lines[line], line < 2 * size ? 1 : -infinity, 1);
  }
  Rig rig(problem);
  ASSERT_EQ(rig.root.solve_lp(), LpStatus::optimal);
  HeuristicCall call{Heuristic::rapid_learning, 100'000'000};
  EXPECT_TRUE(HeuristicRunner(rig.incumbent, rig.checker, rig.options, {}).run(call, rig.solver));
}

TEST(StoredBasis, NeedsNoPivotEvenAfterItsCutsHaveLeftTheLp) {
  Random random(9);
  Rig rig(multi_knapsack(6, 30, random));
  Subproblem& subproblem = rig.solver.subproblem();
  ASSERT_EQ(rig.root.solve_lp(), LpStatus::optimal);
  rig.root.find_implications({0});
  rig.root.start_cuts();
  ASSERT_GT(rig.root.cut_round().added, 0);
  const double objective = subproblem.lp().objective();
  StoredBasis stored;
  subproblem.node_lp().store_basis(stored);

  rig.root.drop_cuts();
  ASSERT_EQ(subproblem.solve(), LpStatus::optimal);
  ASSERT_LT(subproblem.lp().objective(), objective - 1e-6);
  const std::int64_t pivots = subproblem.lp().pivots();
  subproblem.restore_basis(stored);
  ASSERT_EQ(subproblem.solve(), LpStatus::optimal);
  EXPECT_NEAR(subproblem.lp().objective(), objective, 1e-7);
  EXPECT_EQ(subproblem.lp().pivots(), pivots);
}

TEST(TreeSizeEstimator, FollowsThePaceAndNotTheLevel) {
  TreeSizeEstimator steady;
  TreeSizeEstimator stuck;
  for (int step = 1; step <= 50; ++step) {
    steady.record({std::int64_t{1000} * step, 1 - step / 100.0, 0});
    stuck.record({std::int64_t{1000} * step, 0.1 - step * 1e-6, 0});
  }
  EXPECT_NEAR(steady.progress(infinity), 0.5, 0.01);
  EXPECT_LT(stuck.progress(infinity), 0.01);
}

RoundInputs inputs_after(std::int64_t work, std::int64_t open_nodes) {
  return {.tree = {.nodes = work / 10'000, .work = work}, .open_nodes = open_nodes, .size = 1000};
}

std::int64_t work_of_round(const RoundShape& shape) {
  std::int64_t work = 0;
  for (int task = 0; task < shape.width; ++task) work += shape.work_of(task);
  return work;
}

TEST(RoundShape, WidensWithTheSearchButNeverPastItsOpenNodes) {
  EXPECT_FALSE(shape_round(inputs_after(4'000'000, 1000)).is_shareable());
  EXPECT_EQ(shape_round(inputs_after(100'000'000, 1000)).width, 24);
  EXPECT_EQ(shape_round(inputs_after(100'000'000, 3)).width, 3);
  const RoundShape late = shape_round(inputs_after(10'000'000'000, 1000));
  EXPECT_GE(late.width, 64);
  EXPECT_LE(work_of_round(late), 10'000'000'000 / 8);
  EXPECT_GT(late.work_of(0), late.work_of(late.width - 1));
}

TEST(RoundShape, IsSharedFromTheStartIfTheTreeIsForeseenToBeLarge) {
  RoundInputs inputs = inputs_after(0, 2);
  EXPECT_EQ(shape_round(inputs).width, 1);
  inputs.foreseen_work = 100'000'000;
  EXPECT_EQ(shape_round(inputs).width, 2);
}

TEST(RoundShape, StretchesAroundALongVisitWithSpareTasksOnly) {
  constexpr std::int64_t work = 1'000'000'000;
  RoundInputs inputs = inputs_after(work, 1000);
  const std::int64_t usual = work_of_round(shape_round(inputs));
  inputs.heuristic_work = work / 20;
  const RoundShape stretched = shape_round(inputs);
  EXPECT_GT(work_of_round(stretched), usual);
  EXPECT_NEAR(work_of_round(stretched), 7 * inputs.heuristic_work, 1000);
  EXPECT_LE((stretched.width - stretched.speculative_tasks - 1) * stretched.task_work, work / 8);
  inputs.heuristic_work = work;
  EXPECT_LT(work_of_round(shape_round(inputs)), work / 2);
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
