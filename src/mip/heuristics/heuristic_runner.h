// Runs a primal heuristic. What it finds depends only on the call, the solver, the incumbent and
// the runner's starting points, none of which changes during a round. So any worker can run it.
#pragma once

#include <cstdint>
#include <optional>

#include "mip/heuristics/heuristic_call.h"
#include "mip/heuristics/sub_mip.h"
#include "mip/incumbent.h"
#include "mip/node/node_solver.h"

namespace lp_solve {

struct HeuristicResult {
  std::optional<Solution> solution;  // checked, and improving
  ColVector<double> near_solution;   // where a repair has got to; empty if it has given up
  Statistics spent;                  // beyond what the solver has counted by itself
};

// What the heuristics that need no LP start from, in the columns of the searched problem. Each is
// empty until there is one.
struct StartingPoints {
  ColVector<double> root_values;  // of the latest optimum of the root's LP
  ColVector<double> root_reduced_costs;
  ColVector<double> near_solution;
};

class HeuristicRunner {
 public:
  HeuristicRunner(const Incumbent& incumbent, const SolutionChecker& checker,
                  const Options& options, SubMipSolver solve_sub_mip, const StopCondition& stop)
      : incumbent_(incumbent),
        checker_(checker),
        options_(options),
        solve_sub_mip_(solve_sub_mip),
        stop_(stop) {}

  StartingPoints& starting_points() { return points_; }
  // Takes the subproblem's values and reduced costs for the root's.
  void start_from_optimum_of(const Subproblem& subproblem);
  // Does the same with the approximate solution of an unfinished solve, if that has one.
  void start_from_approximation_in(const Simplex& lp);

  // Runs any heuristic, and adjusts the size of the call's neighbourhood. If the heuristic needs an
  // LP, the solver's values must be its optimum. The solver counts all the work, and may come back
  // with another basis.
  HeuristicResult run(HeuristicCall& call, NodeSolver& solver) const;
  // Runs a heuristic that does not move through the LP. The solver may be in the middle of a solve.
  HeuristicResult run_beside(HeuristicCall& call, const NodeSolver& solver) const;
  // Runs any heuristic, on a copy of the solver if it would change that.
  HeuristicResult run_apart(HeuristicCall& call, const NodeSolver& solver) const;
  // Tries one-opt on the incumbent.
  std::optional<Solution> polish(NodeSolver& solver) const;

 private:
  using Point = std::optional<ColVector<double>>;

  Point search_neighbourhood(HeuristicCall& call, const NodeSolver& solver, SubMipRunner& sub_mips,
                             Random& random) const;
  Point set_integers(Heuristic heuristic, const NodeSolver& solver, SubMipRunner& sub_mips,
                     Random& random) const;
  ColVector<double> fix_and_mend(const NodeSolver& solver, SubMipRunner& sub_mips,
                                 Random& random) const;
  Point go_on_repairing(HeuristicCall& call, const NodeSolver& solver, SubMipRunner& sub_mips,
                        Random& random, ColVector<double>& near_solution) const;
  std::optional<Solution> check(const Point& point, const Problem& problem,
                                Statistics& spent) const;

  const Incumbent& incumbent_;
  const SolutionChecker& checker_;
  const Options& options_;
  SubMipSolver solve_sub_mip_;
  StopCondition stop_;
  StartingPoints points_;
};

}  // namespace lp_solve
