#include "mip/heuristics/lp_heuristics.h"

#include <utility>

#include "mip/heuristics/diving.h"
#include "mip/heuristics/feasibility_pump.h"
#include "mip/heuristics/neighbourhood_search.h"
#include "mip/heuristics/repair.h"
#include "mip/heuristics/rounding.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

int free_entry_count(const Subproblem& subproblem) {
  int count = 0;
  for (const Col col : subproblem.problem().cols()) {
    if (!subproblem.domain().is_fixed(col)) count += subproblem.problem().matrix[col].size();
  }
  return count;
}

class LpHeuristics {
 public:
  using Point = std::optional<ColVector<double>>;

  LpHeuristics(const HeuristicCall& call, NodeSolver& solver,
               const ColVector<double>& incumbent_values, SubMipRunner& sub_mips)
      : call_(call),
        solver_(solver),
        subproblem_(solver.subproblem()),
        incumbent_values_(incumbent_values),
        sub_mips_(sub_mips),
        random_(call.seed) {}

  // Where the LP is expensive and the rounding leaves little of it, presolve and a small LP from
  // scratch complete a point sooner.
  Point round(RoundingRule rule) {
    ColVector<double> point = subproblem_.values();
    if (!call_.completes_in_sub_mip) return round_and_complete(subproblem_, rule, std::move(point));
    const int level = subproblem_.level();
    const bool is_possible = fix_by_rounding(subproblem_, rule, point);
    const bool leaves_much =
        2 * free_entry_count(subproblem_) > subproblem_.problem().matrix.nonzero_count();
    Point found = is_possible && leaves_much ? complete_by_lp(subproblem_) : std::nullopt;
    subproblem_.backtrack(level);
    if (!is_possible || leaves_much) return found;
    return sub_mips_.complete(solver_.formulation(), point);
  }

  // A dive that reaches no solution has mostly come close to one.
  Point dive_and_finish(DiveRule rule) {
    auto [point, end] =
        dive(subproblem_, rule, solver_.pseudocosts(), incumbent_values_, call_.work_limit);
    if (end == DiveEnd::solution) return std::move(point);
    const Techniques& techniques = solver_.options().techniques;
    if (end == DiveEnd::out_of_work) {
      const bool may_search = call_.completes_in_sub_mip && techniques.rens;
      if (Point found =
              may_search ? search_around(point, Heuristic::rens) : round_either_way(point))
        return found;
    }
    const bool may_repair =
        call_.completes_in_sub_mip && techniques.repair && incumbent_values_.empty();
    return may_repair ? round_and_repair(std::move(point)) : std::nullopt;
  }

  // If it fails, a sub-MIP takes over from its best point (Bertacco, Fischetti and Lodi 2007).
  Point pump_and_search() {
    auto [point, is_solution] = pump(subproblem_, random_, call_.work_limit / 2);
    if (is_solution) return std::move(point);
    return search_around(point, Heuristic::zero_objective);
  }

 private:
  Point round_either_way(const ColVector<double>& point) {
    if (Point found = round_and_complete(subproblem_, RoundingRule::nearest, point)) return found;
    return round_and_complete(subproblem_, RoundingRule::simple, point);
  }

  Point search_around(const ColVector<double>& point, Heuristic neighbourhood) {
    NeighbourhoodSize size;
    return search_neighbourhoods(neighbourhood, {point, point, {}}, size, solver_, sub_mips_,
                                 random_);
  }

  Point round_and_repair(ColVector<double> point) {
    const Formulation& formulation = solver_.formulation();
    for (const Col col : formulation.integer_cols) point[col] = nearest_integer(point[col]);
    for (const Col col : point.indices()) point[col] = formulation.bounds.clamp(col, point[col]);
    NeighbourhoodSize size;
    if (repair(point, formulation, size, sub_mips_, random_) != RepairOutcome::feasible)
      return std::nullopt;
    return sub_mips_.complete_or_keep(formulation, std::move(point));
  }

  const HeuristicCall& call_;
  NodeSolver& solver_;
  Subproblem& subproblem_;
  const ColVector<double>& incumbent_values_;
  SubMipRunner& sub_mips_;
  Random random_;
};

}  // namespace

std::optional<ColVector<double>> move_through_lp(const HeuristicCall& call, NodeSolver& solver,
                                                 const ColVector<double>& incumbent_values,
                                                 SubMipRunner& sub_mips) {
  LpHeuristics heuristics(call, solver, incumbent_values, sub_mips);
  switch (call.heuristic) {
    case Heuristic::rounding:
      return heuristics.round(RoundingRule::nearest);
    case Heuristic::simple_rounding:
      return heuristics.round(RoundingRule::simple);
    case Heuristic::largest_value_dive:
      return heuristics.dive_and_finish(DiveRule::largest_value);
    case Heuristic::vector_length_dive:
      return heuristics.dive_and_finish(DiveRule::vector_length);
    case Heuristic::pseudocost_dive:
      return heuristics.dive_and_finish(DiveRule::pseudocost);
    case Heuristic::fewest_locks_dive:
      return heuristics.dive_and_finish(DiveRule::fewest_locks);
    case Heuristic::guided_dive:
      return heuristics.dive_and_finish(DiveRule::guided);
    default:
      return heuristics.pump_and_search();
  }
}

}  // namespace lp_solve
