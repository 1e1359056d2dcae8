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
#include "mip/heuristics/sub_mip.h"
#include "model/check.h"

namespace lp_solve {
namespace {

constexpr std::int64_t nested_node_limit = 200;
// A nested search must beat the incumbent by this much, relatively.
constexpr double least_nested_gain = 1e-6;

NeighbourhoodRule rule_of(Heuristic heuristic) {
  if (heuristic == Heuristic::rens) return NeighbourhoodRule::rens;
  return heuristic == Heuristic::rins ? NeighbourhoodRule::rins : NeighbourhoodRule::vicinity;
}

}  // namespace

std::optional<Solution> Finder::run(Attempt& attempt, NodeSolver& solver) const {
  return check(find(attempt, solver), solver);
}

std::optional<Solution> Finder::polish(NodeSolver& solver) const {
  const Formulation& formulation = solver.subproblem().formulation();
  solver.count({.work = 4 * std::int64_t{formulation.size()}});
  return check(improve_by_shifting(formulation, incumbent_.guide()), solver);
}

Finder::Point Finder::find(Attempt& attempt, NodeSolver& solver) const {
  Subproblem& subproblem = solver.subproblem();
  const auto dive_by = [&](DiveRule rule) {
    return dive(subproblem, rule, solver.pseudocosts(), incumbent_.guide(), attempt.work_limit);
  };
  Random random(attempt.seed);
  switch (attempt.heuristic) {
    case Heuristic::rounding:
      return round_and_complete(subproblem, RoundingRule::nearest, subproblem.values());
    case Heuristic::safe_rounding:
      return round_and_complete(subproblem, RoundingRule::safe, subproblem.values());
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
      return pump(subproblem, random, attempt.work_limit);
    case Heuristic::feasibility_jump:
      return jump(attempt, subproblem);
    case Heuristic::learning:
      return learn(attempt, subproblem);
    default:
      return search_neighbourhood(attempt, solver);
  }
}

Finder::Point Finder::jump(const Attempt& attempt, Subproblem& subproblem) const {
  const Box box = subproblem.domain().global_box();
  JumpResult result = feasibility_jump(subproblem.formulation().within(box), attempt.work_limit,
                                       attempt.seed, stop_);
  subproblem.count_work(result.work);
  return std::move(result.values);
}

Finder::Point Finder::learn(const Attempt& attempt, Subproblem& subproblem) const {
  Random random(attempt.seed);
  LearningResult result =
      search_by_learning(subproblem.formulation(), subproblem.propagator(), subproblem.values(),
                         attempt.work_limit, random, stop_);
  subproblem.count_work(result.work);
  if (!result.point) return std::nullopt;
  subproblem.backtrack(0);
  return round_and_complete(subproblem, RoundingRule::nearest, std::move(*result.point));
}

Finder::Point Finder::search_neighbourhood(Attempt& attempt, NodeSolver& solver) const {
  Subproblem& subproblem = solver.subproblem();
  Random random(attempt.seed);
  const std::int64_t first_work = solver.work();
  // One that is soon found empty is followed at once by a wider one.
  do {
    const std::optional<Box> box = attempt.neighbourhood.choose(
        subproblem, rule_of(attempt.heuristic), incumbent_.guide(), random);
    if (!box) break;
    SearchResult result =
        search_within(subproblem.formulation().problem, *box, nested_objective_limit(), options_,
                      {.work_limit = attempt.work_limit, .node_limit = nested_node_limit}, stop_);
    solver.count(
        {.pivots = result.statistics.pivots,
         .work = result.statistics.work + 10 * std::int64_t{subproblem.formulation().size()}});
    if (!result.is_complete) attempt.neighbourhood.narrow();
    if (result.best) return std::move(result.best->values);
    if (!result.is_complete) break;
  } while (attempt.neighbourhood.widen() && solver.work() - first_work < attempt.work_limit / 8);
  return std::nullopt;
}

std::optional<double> Finder::nested_objective_limit() const {
  const Goal& goal = incumbent_.goal();
  const double best = goal.best_objective();
  if (best == infinity) return options_.search.objective_limit;
  return std::min(goal.cutoff(), best - least_nested_gain * std::max(1.0, std::abs(best)));
}

std::optional<Solution> Finder::check(const Point& point, NodeSolver& solver) const {
  const Problem& problem = solver.subproblem().formulation().problem;
  if (!point || !incumbent_.goal().wants(objective_value(problem, *point))) return std::nullopt;
  Statistics spent;
  std::optional<Solution> solution = judge_.check(*point, spent);
  solver.count(spent);
  return solution;
}

}  // namespace lp_solve
