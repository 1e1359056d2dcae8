// A row's bound is redundant if the activity cannot pass it, and proves the problem infeasible if
// the activity cannot reach it. An empty row is the simplest case of both.
#include "model/check.h"
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Errors also reach a row through the bounds of its columns, where nothing tracks them.
constexpr double error_safety_factor = 1e3;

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
  if (redundant.lower && redundant.upper) return reducer.drop_row(row);
  if (problem.is_equation(row)) return;  // if one bound is redundant, the other is forcing
  for (const Side side : both_sides) {
    if (redundant[side] && problem.bounds(row).has(side)) reducer.drop_bound(row, side);
  }
}

}  // namespace lp_solve::presolving
