#include "mip/heuristics/heuristic_runner.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mip/heuristics/diving.h"
#include "mip/heuristics/feasibility_jump.h"
#include "mip/heuristics/feasibility_pump.h"
#include "mip/heuristics/one_opt.h"
#include "mip/heuristics/rapid_learning.h"
#include "mip/heuristics/rounding.h"
#include "model/check.h"

namespace lp_solve {
namespace {

constexpr std::int64_t sub_mip_node_limit = 200;
// A sub-MIP must beat the incumbent by this relative amount.
constexpr double min_sub_mip_gain = 1e-6;

NeighbourhoodRule rule_of(Heuristic heuristic) {
  if (heuristic == Heuristic::rens) return NeighbourhoodRule::rens;
  return heuristic == Heuristic::rins ? NeighbourhoodRule::rins
                                      : NeighbourhoodRule::graph_neighbourhood;
}

}  // namespace

std::optional<Solution> HeuristicRunner::run(HeuristicCall& call, NodeSolver& solver) const {
  return check(find(call, solver), solver);
}

std::optional<Solution> HeuristicRunner::polish(NodeSolver& solver) const {
  const Formulation& formulation = solver.formulation();
  solver.count({.work = 4 * std::int64_t{formulation.size()}});
  return check(improve_by_shifting(formulation, incumbent_.reduced_values()), solver);
}

HeuristicRunner::Point HeuristicRunner::find(HeuristicCall& call, NodeSolver& solver) const {
  Subproblem& subproblem = solver.subproblem();
  const auto dive_by = [&](DiveRule rule) {
    return dive(subproblem, rule, solver.pseudocosts(), incumbent_.reduced_values(),
                call.work_limit);
  };
  Random random(call.seed);
  switch (call.heuristic) {
    case Heuristic::rounding:
      return round_and_complete(subproblem, RoundingRule::nearest, subproblem.values());
    case Heuristic::simple_rounding:
      return round_and_complete(subproblem, RoundingRule::simple, subproblem.values());
    case Heuristic::largest_value_dive:
      return dive_by(DiveRule::largest_value);
    case Heuristic::vector_length_dive:
      return dive_by(DiveRule::vector_length);
    case Heuristic::pseudocost_dive:
      return dive_by(DiveRule::pseudocost);
    case Heuristic::fewest_locks_dive:
      return dive_by(DiveRule::fewest_locks);
    case Heuristic::guided_dive:
      return dive_by(DiveRule::guided);
    case Heuristic::feasibility_pump:
      return pump(subproblem, random, call.work_limit);
    case Heuristic::feasibility_jump:
      return jump(call, subproblem);
    case Heuristic::rapid_learning:
      return learn(call, subproblem);
    default:
      return search_neighbourhood(call, solver);
  }
}

HeuristicRunner::Point HeuristicRunner::jump(const HeuristicCall& call,
                                             Subproblem& subproblem) const {
  const ColumnBounds bounds = subproblem.domain().global_bounds();
  JumpResult result =
      feasibility_jump(subproblem.formulation().within(bounds), call.work_limit, call.seed, stop_);
  subproblem.count_work(result.work);
  return std::move(result.values);
}

HeuristicRunner::Point HeuristicRunner::learn(const HeuristicCall& call,
                                              Subproblem& subproblem) const {
  Random random(call.seed);
  RapidLearningResult result = rapid_learning(subproblem.formulation(), subproblem.propagator(),
                                              subproblem.values(), call.work_limit, random, stop_);
  subproblem.count_work(result.work);
  if (!result.point) return std::nullopt;
  subproblem.backtrack(0);
  return round_and_complete(subproblem, RoundingRule::nearest, std::move(*result.point));
}

HeuristicRunner::Point HeuristicRunner::search_neighbourhood(HeuristicCall& call,
                                                             NodeSolver& solver) const {
  Subproblem& subproblem = solver.subproblem();
  Random random(call.seed);
  const std::int64_t first_work = solver.work();
  // Try a wider neighbourhood at once if this one is quickly proved to hold no improvement.
  do {
    const std::optional<ColumnBounds> bounds = call.neighbourhood.choose(
        subproblem, rule_of(call.heuristic), incumbent_.reduced_values(), random);
    if (!bounds) break;
    const SubMip sub_mip{restricted(subproblem.problem(), *bounds),
                         {.work = call.work_limit, .nodes = sub_mip_node_limit},
                         sub_mip_objective_limit()};
    SearchResult result = solve_sub_mip_(sub_mip, options_, stop_);
    solver.count(
        {.pivots = result.statistics.pivots,
         .work = result.statistics.work + 10 * std::int64_t{subproblem.formulation().size()}});
    if (!result.is_complete) call.neighbourhood.narrow();
    if (result.best) return std::move(result.best->values);
    if (!result.is_complete) break;
  } while (call.neighbourhood.widen() && solver.work() - first_work < call.work_limit / 8);
  return std::nullopt;
}

std::optional<double> HeuristicRunner::sub_mip_objective_limit() const {
  const ObjectiveCutoff& cutoff = incumbent_.cutoff();
  const double best = cutoff.best_objective();
  if (best == infinity) return options_.search.objective_limit;
  return std::min(cutoff.value(), best - min_sub_mip_gain * std::max(1.0, std::abs(best)));
}

std::optional<Solution> HeuristicRunner::check(const Point& point, NodeSolver& solver) const {
  const Problem& problem = solver.formulation().problem;
  if (!point || !incumbent_.cutoff().accepts(objective_value(problem, *point))) return std::nullopt;
  Statistics spent;
  std::optional<Solution> solution = checker_.check(*point, spent);
  solver.count(spent);
  return solution;
}

}  // namespace lp_solve
