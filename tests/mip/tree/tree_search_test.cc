#include "mip/tree/tree_search.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "mip/search_fixture.h"
#include "model/check.h"
#include "support/enumeration.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

double enumerated_optimum(const Problem& problem) {
  double optimum = infinity;
  for (const ColVector<double>& point : feasible_points(problem))
    optimum = std::min(optimum, objective_value(problem, point));
  return optimum;
}

TEST(TreeSearch, KeepsItsBoundWhenItStartsAgainAndEndsAtTheEnumeratedOptimum) {
  for (int seed = 0; seed < 5; ++seed) {
    Random random(seed);
    SearchFixture search(multi_knapsack(6, 14, random));
    ASSERT_EQ(search.root.solve_lp(), LpStatus::optimal);
    SearchState state(search.solver, {}, {}, infinity, search.observer, {});
    state.raise_root_bound(search.solver.subproblem().bound());
    TaskScheduler scheduler = search.make_scheduler(search.observer);
    search.options.search.techniques.heuristics = false;
    PrimalHeuristics heuristics(search.incumbent, {search.incumbent, search.options, {}},
                                search.runner);
    const TreeParameters parameters;
    TreeSearch tree(search.solver, state, heuristics, scheduler, parameters);

    tree.start();
    while (!state.is_over() && state.bound() == state.root_bound()) tree.run_round();
    const double bound = state.bound();
    state.start_tree();
    EXPECT_EQ(state.bound(), bound);
    while (!state.is_over()) tree.run_round();
    EXPECT_EQ(search.incumbent.cutoff().best_objective(),
              enumerated_optimum(search.formulation.problem))
        << seed;
  }
}

}  // namespace
}  // namespace lp_solve
