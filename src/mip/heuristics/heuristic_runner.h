// Runs a primal heuristic. A call is one run of one heuristic, as a value. What it finds depends
// only on the call, the solver and the incumbent, so any worker can run it.
#pragma once

#include <cstdint>
#include <optional>

#include "mip/heuristics/neighbourhoods.h"
#include "mip/heuristics/sub_mip.h"
#include "mip/incumbent.h"
#include "mip/node/node_solver.h"

namespace lp_solve {

enum class Heuristic : std::int32_t {
  rounding,
  simple_rounding,
  largest_value_dive,
  vector_length_dive,
  pseudocost_dive,
  fewest_locks_dive,
  guided_dive,
  feasibility_pump,
  feasibility_jump,
  rapid_learning,
  // These solve a neighbourhood as a sub-MIP.
  rens,
  rins,
  graph_neighbourhood,
};
constexpr int heuristic_count = static_cast<int>(Heuristic::graph_neighbourhood) + 1;

constexpr bool solves_sub_mip(Heuristic heuristic) { return heuristic >= Heuristic::rens; }

struct HeuristicCall {
  Heuristic heuristic = Heuristic::rounding;
  std::int64_t work_limit = 0;
  std::uint64_t seed = 0;
  Neighbourhood neighbourhood{};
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

  // Returns a checked, improving solution if the heuristic finds one, and adjusts the size of the
  // call's neighbourhood. Except for the feasibility jump, the solver's values must be its LP's
  // optimum. The solver counts all the work, and may come back at level 0 and with another basis.
  std::optional<Solution> run(HeuristicCall& call, NodeSolver& solver) const;
  // Tries one-opt on the incumbent.
  std::optional<Solution> polish(NodeSolver& solver) const;

 private:
  using Point = std::optional<ColVector<double>>;

  Point find(HeuristicCall& call, NodeSolver& solver) const;
  Point jump(const HeuristicCall& call, Subproblem& subproblem) const;
  Point learn(const HeuristicCall& call, Subproblem& subproblem) const;
  Point search_neighbourhood(HeuristicCall& call, NodeSolver& solver) const;
  std::optional<double> sub_mip_objective_limit() const;
  std::optional<Solution> check(const Point& point, NodeSolver& solver) const;

  const Incumbent& incumbent_;
  const SolutionChecker& checker_;
  const Options& options_;
  SubMipSolver solve_sub_mip_;
  StopCondition stop_;
};

}  // namespace lp_solve
