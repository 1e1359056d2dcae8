#include "mip/heuristics/heuristic_runner.h"

#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>

#include "mip/heuristics/feasibility_jump.h"
#include "mip/heuristics/fix_and_propagate.h"
#include "mip/heuristics/local_search.h"
#include "mip/heuristics/lp_heuristics.h"
#include "mip/heuristics/neighbourhood_search.h"
#include "mip/heuristics/one_opt.h"
#include "mip/heuristics/rapid_learning.h"
#include "mip/heuristics/repair.h"
#include "model/check.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

constexpr double chance_to_learn_from_the_lp = 0.5;  // the other calls start from random values
constexpr double chance_to_drop_stuck_repair = 0.3;

ColVector<double> reduced_costs_in(const Subproblem& subproblem) {
  ColVector<double> reduced_costs;
  for (const Col col : subproblem.problem().cols())
    reduced_costs.push_back(subproblem.lp().reduced_cost(col));
  return reduced_costs;
}

std::optional<ColVector<double>> try_plain_dives(const NodeSolver& solver, SubMipRunner& sub_mips) {
  std::vector<ColVector<double>> tried;
  for (const int number : IndexRange<int>(plain_dive_count)) {
    if (sub_mips.is_out_of_work()) break;
    Fixer fixer = sub_mips.make_fixer(solver.subproblem(), infinity);
    FixedPoint fixed = fix_plainly(number, solver.formulation(), fixer);
    sub_mips.count_work(fixer.work() + 10 * std::int64_t{solver.formulation().size()});
    if (!fixed.is_consistent || std::ranges::find(tried, fixed.values) != tried.end()) continue;
    if (auto point = sub_mips.complete_or_keep(solver.formulation(), fixed.values)) return point;
    tried.push_back(std::move(fixed.values));
  }
  return std::nullopt;
}

}  // namespace

void HeuristicRunner::start_from_approximation_in(const Simplex& lp) {
  if (!lp.has_approximation()) return;
  LpSolution approximation = lp.approximation();
  points_.root_values = std::move(approximation.values);
  points_.root_reduced_costs = std::move(approximation.reduced_costs);
}

void HeuristicRunner::start_from_optimum_of(const Subproblem& subproblem) {
  points_.root_values = subproblem.values();
  points_.root_reduced_costs = reduced_costs_in(subproblem);
}

HeuristicResult HeuristicRunner::run(HeuristicCall& call, NodeSolver& solver) const {
  HeuristicResult result;
  if (moves_through_the_lp(call.heuristic)) {
    // The sub-MIPs of a dive or the pump come on top of its own work.
    const bool is_rounding = call.heuristic <= Heuristic::simple_rounding;
    SubMipRunner sub_mips(solve_sub_mip_, options_, stop_, call.work_limit / (is_rounding ? 1 : 2));
    const Point point = move_through_lp(call, solver, incumbent_.reduced_values(), sub_mips);
    result.spent = sub_mips.spent();
    result.solution = check(point, solver.formulation().problem, result.spent);
  } else {
    result = run_beside(call, solver);
  }
  solver.count(std::exchange(result.spent, {}));
  return result;
}

HeuristicResult HeuristicRunner::run_beside(HeuristicCall& call, const NodeSolver& solver) const {
  assert(!moves_through_the_lp(call.heuristic));
  SubMipRunner sub_mips(solve_sub_mip_, options_, stop_, call.work_limit);
  Random random(call.seed);
  HeuristicResult result;
  const auto completed = [&](Point point) {
    return point ? sub_mips.complete_or_keep(solver.formulation(), std::move(*point))
                 : std::nullopt;
  };
  Point point;
  if (call.heuristic == Heuristic::repair) {
    point = completed(go_on_repairing(call, solver, sub_mips, random, result.near_solution));
  } else if (searches_neighbourhood(call.heuristic)) {
    point = search_neighbourhood(call, solver, sub_mips, random);
  } else if (call.heuristic == Heuristic::fix_and_propagate) {
    if (call.is_first && !incumbent_.best()) point = try_plain_dives(solver, sub_mips);
    // A dive with no LP is often over at once, and the next one goes another way.
    for (bool goes_on = true; !point && goes_on; goes_on = sub_mips.may_go_on())
      point = completed(fix_and_mend(solver, sub_mips, random));
  } else {
    point = completed(set_integers(call.heuristic, solver, sub_mips, random));
  }
  result.spent = sub_mips.spent();
  result.solution = check(point, solver.formulation().problem, result.spent);
  return result;
}

HeuristicResult HeuristicRunner::run_apart(HeuristicCall& call, const NodeSolver& solver) const {
  if (!moves_through_the_lp(call.heuristic)) return run_beside(call, solver);
  NodeSolver copy = solver;
  HeuristicResult result = run(call, copy);
  result.spent = copy.statistics() - solver.statistics();
  result.spent.work += solver.copying_work();
  return result;
}

std::optional<Solution> HeuristicRunner::polish(NodeSolver& solver) const {
  const Formulation& formulation = solver.formulation();
  Statistics spent{.work = 4 * std::int64_t{formulation.size()}};
  std::optional<Solution> solution = check(
      improve_by_shifting(formulation, incumbent_.reduced_values()), formulation.problem, spent);
  solver.count(spent);
  return solution;
}

HeuristicRunner::Point HeuristicRunner::search_neighbourhood(HeuristicCall& call,
                                                             const NodeSolver& solver,
                                                             SubMipRunner& sub_mips,
                                                             Random& random) const {
  const auto search_around = [&](const NeighbourhoodCentre& centre) {
    return search_neighbourhoods(call.heuristic, centre, call.size, solver, sub_mips, random);
  };
  const Subproblem& subproblem = solver.subproblem();
  const ColVector<double>& best = incumbent_.reduced_values();
  const ColVector<double>& root = points_.root_values;
  if (needs_lp(call.heuristic) && call.has_lp) {
    const ColVector<double>& values = subproblem.values();
    return search_around(
        {call.heuristic == Heuristic::rens ? values : best, values, reduced_costs_in(subproblem)});
  }
  switch (call.heuristic) {
    case Heuristic::crossover:
      return search_around(
          {best, incumbent_.reduced_runner_up(random), points_.root_reduced_costs});
    case Heuristic::rens:
    case Heuristic::zero_objective:
      return root.empty() ? std::nullopt : search_around({root, root, points_.root_reduced_costs});
    default:
      return search_around({best, root, points_.root_reduced_costs});
  }
}

// Returns a point whose integer columns may lead to a solution.
HeuristicRunner::Point HeuristicRunner::set_integers(Heuristic heuristic, const NodeSolver& solver,
                                                     SubMipRunner& sub_mips, Random& random) const {
  const Formulation& formulation = solver.formulation();
  const ColumnBounds bounds = solver.subproblem().domain().global_bounds();
  const std::int64_t work_limit = sub_mips.work_limit();
  if (heuristic == Heuristic::feasibility_jump) {
    JumpResult result =
        feasibility_jump(formulation.within(bounds), work_limit, random.bits(), stop_);
    sub_mips.count_work(result.work);
    return std::move(result.values);
  }

  ColVector<double> start = incumbent_.reduced_values();
  if (heuristic == Heuristic::rapid_learning) {
    if (start.empty() && random.chance(chance_to_learn_from_the_lp)) start = points_.root_values;
    if (start.empty()) start = preferred_values(formulation, points_.root_values, random);
    RapidLearningResult result = rapid_learning(formulation, solver.subproblem().propagator(),
                                                std::move(start), work_limit, random, stop_);
    sub_mips.count_work(result.work);
    return std::move(result.point);
  }
  if (start.empty()) start = preferred_values(formulation, points_.root_values, random);
  LocalSearchResult result = search_locally(formulation.within(bounds), start,
                                            incumbent_.cutoff().value(), work_limit, random, stop_);
  sub_mips.count_work(result.work);
  return result.is_solution ? Point(std::move(result.point)) : std::nullopt;
}

// Fixes and propagates, and lets a local search mend the rows that this leaves violated.
ColVector<double> HeuristicRunner::fix_and_mend(const NodeSolver& solver, SubMipRunner& sub_mips,
                                                Random& random) const {
  const Formulation& formulation = solver.formulation();
  const std::int64_t work_limit = sub_mips.work_limit() / 2;
  Fixer fixer = sub_mips.make_fixer(solver.subproblem(), infinity);
  FixedPoint fixed = fix_and_propagate(
      formulation, fixer, preferred_values(formulation, points_.root_values, random), random);
  sub_mips.count_work(fixer.work() + 10 * std::int64_t{formulation.size()});
  if (fixed.is_consistent) return std::move(fixed.values);

  const ColumnBounds bounds = solver.subproblem().domain().global_bounds();
  LocalSearchResult mended =
      search_locally(formulation.within(bounds), fixed.values, infinity, work_limit, random, stop_);
  sub_mips.count_work(mended.work);
  return std::move(mended.point);
}

// Repairs the point that the last call left, or a new one. A point that is not feasible yet goes to
// `near_solution`.
HeuristicRunner::Point HeuristicRunner::go_on_repairing(HeuristicCall& call,
                                                        const NodeSolver& solver,
                                                        SubMipRunner& sub_mips, Random& random,
                                                        ColVector<double>& near_solution) const {
  const Formulation& formulation = solver.formulation();
  ColVector<double> point = points_.near_solution;
  if (point.empty()) {
    point = fix_and_mend(solver, sub_mips, random);
    call.size = {};
  }
  const RepairOutcome outcome = repair(point, formulation, call.size, sub_mips, random);
  if (outcome == RepairOutcome::feasible) return point;
  if (outcome == RepairOutcome::improved || !random.chance(chance_to_drop_stuck_repair))
    near_solution = std::move(point);
  return std::nullopt;
}

std::optional<Solution> HeuristicRunner::check(const Point& point, const Problem& problem,
                                               Statistics& spent) const {
  if (!point || !incumbent_.cutoff().accepts(objective_value(problem, *point))) return std::nullopt;
  return checker_.check(*point, spent);
}

}  // namespace lp_solve
