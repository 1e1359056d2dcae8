#include "presolve/rules/dominance.h"

namespace lp_solve::presolving {
namespace {

// Returns how far the dominating column moves the row on its way from one bound to the other.
double dominating_span(const WorkingProblem& problem, Row row, Move dominating) {
  const double value = problem.coefficient(row, dominating.col);
  return value == 0 ? 0 : sign_of(dominating.side) * value * problem.bounds(dominating.col).width();
}

// Says whether some row has no room for both the dominating column at its bound and the dominated
// one a full step from its own.
bool are_exclusive(const WorkingProblem& problem, Move dominated, Move dominating) {
  for (const auto [row, value] : problem[dominated.col]) {
    const Side side = opposite(dominated.side) * value;
    const double spare = room(problem, row, side);
    if (spare == infinity) continue;
    const double span = sign_of(side) * dominating_span(problem, row, dominating);
    const double margin = feasibility_tolerance + room_error(problem, row, side) +
                          term_error * (span + std::abs(value));
    if (span > 0 && span + std::abs(value) > spare + margin) return true;
  }
  return false;
}

// Says whether the dominating column at its bound meets every row that holds the dominated one
// back.
bool unlocks_dominated(const WorkingProblem& problem, Move dominated, Move dominating) {
  if (!never_costs(problem, dominated)) return false;
  for (const Entry<Row> entry : problem[dominated.col]) {
    if (!locks(problem, entry, dominated.side)) continue;
    const Side side = dominated.side * entry.value;
    const double relief = -sign_of(side) * dominating_span(problem, entry.index, dominating);
    const double tolerance = scaled_to_row(problem, entry.index, negligible_violation);
    if (excess(problem, entry.index, side) > relief + tolerance) return false;

    const Bounds& bounds = problem.bounds(dominating.col);
    const double rate =
        sign_of(side) * sign_of(dominating.side) * problem.coefficient(entry.index, dominating.col);
    const Enclosure span = Enclosure(rate) * (Enclosure(bounds.upper) - Enclosure(bounds.lower));
    if ((enclosed_excess(problem, entry.index, side) + span).upper() > 0) return false;
  }
  return true;
}

}  // namespace

bool can_fix_dominated(Reducer& reducer, Move dominated, Move dominating, Ratio rate) {
  const WorkingProblem& problem = reducer.problem();
  if (std::abs(problem.bounds(dominated.col)[dominated.side]) > largest_fixed_value) return false;
  reducer.work().charge(problem[dominated.col].size() + problem[dominating.col].size());
  // In an LP, the dominating column's bound must have no dual value. Only then does the fixed
  // column's reduced cost have the right sign.
  if (problem.is_linear()) return is_bound_unreachable(problem, dominating);

  const bool integer_steps = problem.is_integer(dominated.col);
  if (problem.is_integer(dominating.col) &&
      !(integer_steps && divides(rate.denominator, rate.numerator)))
    return false;
  if (is_bound_surely_implied(problem, dominating)) return true;

  // Otherwise the exchange may end early, with the dominating column at its bound.
  if (problem.bounds(dominating.col).width() == infinity) return false;
  if (integer_steps && !(problem.is_integer(dominating.col) &&
                         std::abs(rate.numerator) == std::abs(rate.denominator)))
    return false;
  return (integer_steps && are_exclusive(problem, dominated, dominating)) ||
         unlocks_dominated(problem, dominated, dominating);
}

}  // namespace lp_solve::presolving
