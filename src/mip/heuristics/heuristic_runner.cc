#include "mip/heuristics/heuristic_runner.h"

#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>

#include "mip/heuristics/diving.h"
#include "mip/heuristics/feasibility_jump.h"
#include "mip/heuristics/feasibility_pump.h"
#include "mip/heuristics/fix_and_propagate.h"
#include "mip/heuristics/local_search.h"
#include "mip/heuristics/neighbourhood_search.h"
#include "mip/heuristics/one_opt.h"
#include "mip/heuristics/rapid_learning.h"
#include "mip/heuristics/repair.h"
#include "mip/heuristics/rounding.h"
#include "model/check.h"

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

int free_entry_count(const Subproblem& subproblem) {
  int count = 0;
  for (const Col col : subproblem.problem().cols()) {
    if (!subproblem.domain().is_fixed(col)) count += subproblem.problem().matrix[col].size();
  }
  return count;
}

// Gives the point the best values for its continuous columns. If that fails, their own may do.
std::optional<ColVector<double>> completed(std::optional<ColVector<double>> point,
                                           const NodeSolver& solver, SubMipRunner& sub_mips) {
  if (!point) return point;
  if (auto better = sub_mips.complete(solver.formulation(), *point)) point = std::move(better);
  return meets_rows_and_bounds(solver.formulation().problem, *point) ? point : std::nullopt;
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
    result.solution =
        check(move_through_lp(call, solver), solver.formulation().problem, result.spent);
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
  Point point;
  if (call.heuristic == Heuristic::repair) {
    point = completed(go_on_repairing(call, solver, sub_mips, random, result.near_solution), solver,
                      sub_mips);
  } else if (searches_neighbourhood(call.heuristic)) {
    point = search_neighbourhood(call, solver, sub_mips, random);
  } else if (call.heuristic == Heuristic::fix_and_propagate) {
    if (call.is_first && !incumbent_.best()) point = try_plain_dives(solver, sub_mips);
    // A dive with no LP is often over at once, and the next one goes another way.
    for (bool goes_on = true; !point && goes_on; goes_on = sub_mips.may_go_on())
      point = completed(fix_and_mend(solver, sub_mips, random), solver, sub_mips);
  } else {
    point = completed(set_integers(call.heuristic, solver, sub_mips, random), solver, sub_mips);
  }
  result.spent = sub_mips.spent();
  result.solution = check(point, solver.formulation().problem, result.spent);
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

HeuristicRunner::Point HeuristicRunner::move_through_lp(const HeuristicCall& call,
                                                        NodeSolver& solver) const {
  Subproblem& subproblem = solver.subproblem();
  const auto dive_by = [&](DiveRule rule) {
    return dive(subproblem, rule, solver.pseudocosts(), incumbent_.reduced_values(),
                call.work_limit);
  };
  switch (call.heuristic) {
    case Heuristic::rounding:
      return round(RoundingRule::nearest, call, solver);
    case Heuristic::simple_rounding:
      return round(RoundingRule::simple, call, solver);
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
    default:
      return pump_and_search(call, solver);
  }
}

// Where the LP is expensive and the rounding leaves little of it, presolve and a small LP from
// scratch complete a point sooner.
HeuristicRunner::Point HeuristicRunner::round(RoundingRule rule, const HeuristicCall& call,
                                              NodeSolver& solver) const {
  Subproblem& subproblem = solver.subproblem();
  ColVector<double> point = subproblem.values();
  if (!call.completes_in_sub_mip) return round_and_complete(subproblem, rule, std::move(point));
  const int level = subproblem.level();
  const bool is_possible = fix_by_rounding(subproblem, rule, point);
  const bool leaves_much =
      2 * free_entry_count(subproblem) > subproblem.problem().matrix.nonzero_count();
  Point found = is_possible && leaves_much ? complete_by_lp(subproblem) : std::nullopt;
  subproblem.backtrack(level);
  if (!is_possible || leaves_much) return found;
  SubMipRunner sub_mips(solve_sub_mip_, options_, stop_, call.work_limit);
  found = sub_mips.complete(solver.formulation(), point);
  solver.count(sub_mips.spent());
  return found;
}

// If the pump fails, a sub-MIP takes over from its best point (Bertacco, Fischetti and Lodi 2007).
HeuristicRunner::Point HeuristicRunner::pump_and_search(const HeuristicCall& call,
                                                        NodeSolver& solver) const {
  Random random(call.seed);
  auto [point, is_solution] = pump(solver.subproblem(), random, call.work_limit / 2);
  if (is_solution) return std::move(point);
  SubMipRunner sub_mips(solve_sub_mip_, options_, stop_, call.work_limit / 2);
  NeighbourhoodSize size;
  Point found = search_neighbourhoods(Heuristic::zero_objective, {point, point, {}}, size, solver,
                                      sub_mips, random);
  solver.count(sub_mips.spent());
  return found;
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

HeuristicRunner::Point HeuristicRunner::try_plain_dives(const NodeSolver& solver,
                                                        SubMipRunner& sub_mips) const {
  std::vector<ColVector<double>> tried;
  for (const int number : IndexRange<int>(plain_dive_count)) {
    if (sub_mips.spent().work >= sub_mips.work_limit() || stop_.reached()) break;
    Fixer fixer = sub_mips.make_fixer(solver.subproblem(), infinity);
    FixedPoint fixed = fix_plainly(number, solver.formulation(), fixer);
    sub_mips.count_work(fixer.work() + 10 * std::int64_t{solver.formulation().size()});
    if (!fixed.is_consistent || std::ranges::find(tried, fixed.values) != tried.end()) continue;
    if (Point point = completed(fixed.values, solver, sub_mips)) return point;
    tried.push_back(std::move(fixed.values));
  }
  return std::nullopt;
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
