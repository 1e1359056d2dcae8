// If a row's least activity equals its upper bound, each column must stay at the bound that gives
// that least activity; and likewise the other way round.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// Says whether the room is too small for any column to move noticeably. Only then does quick
// arithmetic take room that may be round-off for none.
bool pins_every_column(const WorkingProblem& problem, Row row, double spare) {
  for (const auto [col, value] : problem[row]) {
    if (problem.is_protected(col) || spare > negligible_violation * std::abs(value)) return false;
  }
  return true;
}

}  // namespace

void reduce_forcing_row(Reducer& reducer, Row row) {
  const WorkingProblem& problem = reducer.problem();
  if (problem[row].empty()) return;
  for (const Side side : both_sides) {
    const double spare = room(problem, row, side);
    if (spare > negligible_violation) continue;
    const double error = room_error(problem, row, side);
    if (error > accepted_violation || spare > error_safety_factor * error) continue;
    if (-spare > scaled_to_row(problem, row, accepted_violation) + error) continue;
    reducer.work().charge(problem[row].size());
    if (problem.arithmetic().is_strict() && enclosed_room(problem, row, side).upper() > 0) continue;
    if (pins_every_column(problem, row, spare)) return reducer.force(row, side);
  }
}

}  // namespace lp_solve::presolving
