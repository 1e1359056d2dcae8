// A column with one entry is a slack of its row, if it has no cost or the row is an equation, which
// passes the cost on to the other columns. An inequality is as good as an equation if the cost
// drives the column against the row and the row stops it before its own bound does.
#include "presolve/rules/rules.h"

namespace lp_solve::presolving {
namespace {

// A slack's coefficient must be this share of the row's largest, because postsolve divides by it
// and so magnifies the row's error. An LP ends with a simplex on the original that mends this, but
// a search has no such step.
constexpr double smallest_linear_slack_pivot = 1e-6;
constexpr double smallest_integer_slack_pivot = 1e-3;

// The slacks of a longer inequality stay, since removing each of them would copy the row.
constexpr int longest_row_for_many_slacks = 1000;

bool can_be_slack(const WorkingProblem& problem, Col col, double level) {
  const auto [row, value] = problem[col][0];
  const double smallest =
      problem.is_linear() ? smallest_linear_slack_pivot : smallest_integer_slack_pivot;
  if (std::abs(value) < smallest * problem.magnitude(row)) return false;
  if (problem.cost(col) != 0 && !can_eliminate(problem, row, {col, value}, problem[row]))
    return false;
  if (!problem.is_integer(col)) return true;
  return problem.has_only_integers(row) && is_integral_at_level(problem, row, {col, value}, level);
}

void reduce_slack_of_inequality(Reducer& reducer, Col col) {
  const WorkingProblem& problem = reducer.problem();
  const Entry<Row> entry = problem[col][0];
  if (problem.cost(col) == 0) {
    if (problem.is_integer(col) || problem[entry.index].size() > longest_row_for_many_slacks)
      return;
    if (can_be_slack(problem, col, 0)) reducer.remove_slack(col, problem.bounds(col));
    return;
  }
  const Move gainful{col, Side::lower * problem.cost(col)};
  if (!reducer.allows_dual_reductions() || !locks(problem, entry, gainful.side)) return;
  if (!is_as_tight(problem, gainful, implied_bound(problem, entry, gainful))) return;
  const Side row_side = gainful.side * entry.value;
  if (!can_be_slack(problem, col, problem.bounds(entry.index)[row_side])) return;
  Bounds bounds = problem.bounds(col);
  bounds[gainful.side] = no_bound(gainful.side);
  reducer.make_equation(entry.index, row_side);
  reducer.remove_slack(col, bounds);
}

}  // namespace

void reduce_singleton_column(Reducer& reducer, Col col) {
  const WorkingProblem& problem = reducer.problem();
  if (problem[col].size() != 1) return;
  const Row row = problem[col][0].index;
  if (!problem.is_equation(row)) return reduce_slack_of_inequality(reducer, col);
  if (can_be_slack(problem, col, problem.bounds(row).lower)) {
    reducer.remove_slack(col, problem.bounds(col));
  }
}

// Goes over all singletons again, because a row may come to imply a singleton's bound with no
// change to the column itself.
void reduce_singleton_columns(Reducer& reducer) {
  for_each_column(reducer, [&](Col col) { reduce_singleton_column(reducer, col); });
}

}  // namespace lp_solve::presolving
