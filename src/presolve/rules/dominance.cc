#include "presolve/rules/dominance.h"

#include "model/check.h"

namespace lp_solve::presolving {
namespace {

// How far the taker moves the row on its way from one bound to the other.
double taker_span(const WorkingProblem& problem, Row row, Move taker) {
  const double value = problem.coefficient(row, taker.col);
  return value == 0 ? 0 : sign_of(taker.side) * value * problem.bounds(taker.col).width();
}

// Whether some row has no room for the taker at its bound and the giver a whole step from its own.
bool are_exclusive(const WorkingProblem& problem, Move giver, Move taker) {
  for (const auto [row, value] : problem[giver.col]) {
    const Side side = opposite(giver.side) * value;
    const double spare = room(problem, row, side);
    if (spare == infinity) continue;
    const double span = sign_of(side) * taker_span(problem, row, taker);
    const double margin = feasibility_tolerance + room_error(problem, row, side);
    if (span > 0 && span + std::abs(value) > spare + margin) return true;
  }
  return false;
}

// Whether the taker at its bound meets every row that holds the giver back.
bool frees_giver(const WorkingProblem& problem, Move giver, Move taker) {
  if (!never_costs(problem, giver)) return false;
  for (const Entry<Row> entry : problem[giver.col]) {
    if (!locks(problem, entry, giver.side)) continue;
    const Side side = giver.side * entry.value;
    const double relief = -sign_of(side) * taker_span(problem, entry.index, taker);
    const double tolerance = scaled_to_row(problem, entry.index, negligible_violation);
    if (excess(problem, entry.index, side) > relief + tolerance) return false;
  }
  return true;
}

}  // namespace

bool can_give_way(Reducer& reducer, Move giver, Move taker, double rate) {
  const WorkingProblem& problem = reducer.problem();
  if (std::abs(problem.bounds(giver.col)[giver.side]) > largest_fixed_value) return false;
  reducer.work().charge(problem[giver.col].size() + problem[taker.col].size());
  // The giver's reduced cost has the right sign only if the taker's bound has no dual value.
  if (problem.is_linear()) return is_bound_unreachable(problem, taker);

  const bool whole_steps = problem.is_integer(giver.col);
  if (problem.is_integer(taker.col) && !(whole_steps && is_whole(rate))) return false;
  if (is_bound_implied(problem, taker)) return true;

  // The exchange may end early, with the taker at its bound.
  if (problem.bounds(taker.col).width() == infinity) return false;
  if (whole_steps && !(problem.is_integer(taker.col) && rate == 1)) return false;
  return (whole_steps && are_exclusive(problem, giver, taker)) ||
         frees_giver(problem, giver, taker);
}

}  // namespace lp_solve::presolving
