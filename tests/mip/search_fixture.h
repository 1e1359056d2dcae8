// The parts that a search sets up around a problem, with no presolve, for tests of single parts.
#pragma once

#include <gtest/gtest.h>

#include <optional>
#include <utility>

#include "mip/parallel/task_scheduler.h"
#include "mip/solver.h"

namespace lp_solve {

struct SearchFixture {
  explicit SearchFixture(Problem problem) : formulation(std::move(problem)) {}

  TaskScheduler make_scheduler(Observer& listener) const {
    return {options, Policy::when_it_pays, {incumbent.cutoff(), runner, {}}, listener, {}};
  }

  // Runs one heuristic from the optimum of the root's LP.
  std::optional<Solution> run(Heuristic heuristic, std::int64_t work_limit = 100'000'000,
                              bool may_use_sub_mips = false) {
    EXPECT_EQ(root.solve_lp(), LpStatus::optimal);
    runner.start_from_optimum_of(solver.subproblem());
    HeuristicCall call{heuristic, work_limit};
    call.completes_in_sub_mip = may_use_sub_mips;
    std::optional<Solution> solution = runner.run(call, solver).solution;
    EXPECT_EQ(solver.subproblem().level(), 0);
    return solution;
  }

  Options options;
  Observer observer;
  PresolveChain presolves;
  Formulation formulation;
  SolutionChecker checker{formulation.problem, presolves, {}};
  Incumbent incumbent{formulation.problem, options.search, presolves, observer};
  DebugSolution debug_solution{formulation.problem, {}, incumbent.cutoff()};
  NodeSolver solver{formulation, options, incumbent.cutoff(), checker, debug_solution, {}};
  RootNode root{solver.subproblem(), options, debug_solution, {}};
  HeuristicRunner runner{incumbent, checker, options, solve_sub_mip, {}};
};

}  // namespace lp_solve
