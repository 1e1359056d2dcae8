// A row's bound is redundant if the activity cannot pass it, and proves the problem infeasible if
// the activity cannot reach it. An empty row is the simplest case of both.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

bool is_out_of_reach(const WorkingProblem& problem, Row row, Side side) {
  const double lack = -room(problem, row, side);
  if (lack <= 0) return false;
  return lack > feasibility_tolerance * std::max(1.0, std::abs(problem.bounds(row)[side])) +
                    error_safety_factor * room_error(problem, row, side);
}

bool is_redundant(const WorkingProblem& problem, Row row, Side side) {
  if (!problem.bounds(row).has(side)) return true;
  const double tolerance =
      problem[row].empty() ? scaled_to_row(problem, row, accepted_violation) + problem.noise(row)
                           : scaled_to_row(problem, row, negligible_violation);
  return excess(problem, row, side) <= tolerance;
}

}  // namespace

void drop_redundant_row(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  BySide<bool> redundant;
  for (const Side side : both_sides) {
    if (is_out_of_reach(problem, row, side)) return reducer.declare(PresolveStatus::infeasible);
    redundant[side] = is_redundant(problem, row, side);
  }
  reducer.drop_bounds(row, redundant);
}

}  // namespace lp_solve::presolving
