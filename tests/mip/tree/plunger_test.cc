#include "mip/tree/plunger.h"

#include <gtest/gtest.h>

#include <vector>

#include "mip/search_fixture.h"
#include "support/enumeration.h"

namespace lp_solve {
namespace {

// This is what lets tasks run on any number of workers.
TEST(Task, ItsResultDoesNotDependOnWhatTheWorkerDidBefore) {
  Random random(3);
  SearchFixture search(multi_knapsack(10, 40, random));
  search.solver.set_reliability({.samples = 2});
  Plunger plunger(search.incumbent.cutoff(), {});
  const std::vector<Node> open =
      plunger.run({.nodes = {Node()}, .work_limit = 1'000'000}, search.solver).open_nodes;
  ASSERT_GE(open.size(), 2);

  NodeSolver worker = search.solver;
  const auto outcome_of = [&](const Node& node) {
    worker = search.solver;
    const TaskResult result =
        plunger.run({.nodes = {node}, .work_limit = 5'000'000, .plunge_nodes = 50}, worker);
    std::vector<double> outcome{static_cast<double>(result.statistics.work)};
    for (const Node& left : result.open_nodes) outcome.push_back(left.child.bound);
    for (const Solution& solution : result.solutions) outcome.push_back(solution.objective);
    return outcome;
  };
  const std::vector<double> first = outcome_of(open[0]);
  EXPECT_NE(outcome_of(open[1]), first);
  EXPECT_EQ(outcome_of(open[0]), first);
}

}  // namespace
}  // namespace lp_solve
