#include "certificate/proved_problem.h"

#include <algorithm>

namespace lp_solve {
namespace {

ExactBounds values_of(const ProvedBounds& bounds) {
  ExactBounds values;
  for (const Side side : both_sides) {
    if (const std::optional<ProvedBound>& bound = bounds[side]) values[side] = bound->value;
  }
  return values;
}

}  // namespace

bool ProvedProblem::is_integral(const ExactLine<Col>& terms) const {
  return std::ranges::all_of(
      terms, [&](const ExactEntry<Col>& term) { return kinds.is_integer[term.index] != 0; });
}

ProvedRow ProvedProblem::in_lowest_terms(ProvedRow row, ViprWriter& writer) const {
  Rational divisor;
  for (const ExactEntry<Col>& term : row.terms) divisor = common_divisor(divisor, term.value);
  if (row.terms.empty()) return row;
  for (ExactEntry<Col>& term : row.terms) term.value /= divisor;

  const auto& [lower, upper] = row.bounds;
  const bool is_equation = lower && upper && lower->fact.number == upper->fact.number;
  for (const Side side : both_sides) {
    std::optional<ProvedBound>& bound = row.bounds[side];
    if (!bound) continue;
    Premises premises;
    premises.add(bound->fact, 1 / divisor);
    bound->value /= divisor;
    const bool rounds = is_integral(row.terms) && !lp_solve::is_integral(bound->value);
    // Only an inequality may be rounded, so an equation is first weakened to one. Propagation will
    // round an equation with one term all by itself.
    if (divisor == 1 && !rounds && !(is_equation && row.terms.size() == 1)) continue;
    if (!rounds || is_equation) {
      bound->fact = writer.sum(Statement::bound(row.terms, side, bound->value), premises);
      premises = {};
      premises.add(bound->fact, 1);
    }
    if (!rounds) continue;
    bound->value = side == Side::lower ? ceiling_of(bound->value) : floor_of(bound->value);
    bound->fact = writer.rounded_sum(Statement::bound(row.terms, side, bound->value), premises);
  }
  return row;
}

ExactProblem ProvedProblem::numbers() const {
  ExactProblem problem;
  problem.matrix.resize(col_bounds.size());
  problem.cost.resize(col_bounds.size());
  for (const auto& [col, cost] : objective.terms) problem.cost[col] = cost;
  for (const ProvedBounds& bounds : col_bounds) problem.col_bounds.push_back(values_of(bounds));
  for (const ProvedRow& row : rows) problem.add_row(row.terms, values_of(row.bounds));
  return problem;
}

std::optional<Fact> crossing_of(const ProvedBounds& bounds, ViprWriter& writer) {
  if (!is_crossed(values_of(bounds))) return std::nullopt;
  Premises premises;
  premises.add(bounds, 1);
  premises.add(bounds, -1);
  return writer.sum(Statement::absurdity(), premises);
}

}  // namespace lp_solve
