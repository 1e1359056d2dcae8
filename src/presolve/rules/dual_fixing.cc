// A column that can move one way at no cost and against no row may as well go all the way. If there
// is no bound to stop it, then either it gains without end, or it is free of cost and can meet all
// its rows by itself. An empty column is the simplest case.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Only a cost of this size proves unboundedness. A smaller one may be the round-off of
// substitutions.
constexpr double smallest_certain_cost = 1e-5;

}  // namespace

void fix_unlocked_column(Reducer& reducer, Col col) {
  const WorkingProblem& problem = reducer.problem();
  if (problem.lock_count(col, Side::lower) > 0 && problem.lock_count(col, Side::upper) > 0) return;
  const Bounds& bounds = problem.bounds(col);
  const Side nearer = bounds.side_nearer_zero();
  for (const Side side : {nearer, opposite(nearer)}) {
    const Move move{col, side};
    if (!never_costs(problem, move) || problem.lock_count(col, side) > 0) continue;
    if (bounds.has(side)) {
      if (std::abs(bounds[side]) <= largest_fixed_value || problem[col].empty()) {
        return reducer.fix(move);
      }
    } else if (problem.cost(col) == 0) {
      return reducer.release_rows(move);
    } else if (std::abs(problem.cost(col)) >= smallest_certain_cost) {
      return reducer.declare(PresolveStatus::unbounded_or_infeasible);
    }
  }
}

}  // namespace lp_solve::presolving
