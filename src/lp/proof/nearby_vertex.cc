#include "lp/proof/nearby_vertex.h"

#include <cmath>
#include <utility>
#include <vector>

#include "lp/proof/refined_vertex.h"
#include "model/check.h"

namespace lp_solve {
namespace {

BasisStatus touched_bound(const Bounds& bounds, double value, double noise) {
  const auto touches = [&](double bound) {
    return lies_within(value, bound, bound, noise, negligible_violation);
  };
  if (touches(bounds.lower)) return BasisStatus::at_lower;
  if (touches(bounds.upper)) return BasisStatus::at_upper;
  return bounds.is_free() && value == 0 ? BasisStatus::at_zero : BasisStatus::basic;
}

// A degenerate vertex touches more rows than it needs. This makes the spare ones basic, and returns
// false if the basic variables are dependent.
bool fill_basis(const UnscaledLp& lp, VarVector<BasisStatus>& statuses, const StopCondition& stop) {
  std::vector<SparseLine<Row>> columns;
  for (const Var var : lp.vars()) {
    if (statuses[var] == BasisStatus::basic) columns.push_back(lp.column(var));
  }
  const auto missing = lp.row_count() - std::ssize(columns);
  if (missing <= 0) return missing == 0;
  columns.resize(lp.row_count(), {nullptr, nullptr, 0});
  const std::vector<BasisFactor::Deficiency> deficiencies = BasisFactor().factorize(columns, stop);
  for (const auto [position, row] : deficiencies) statuses[lp.logical(row)] = BasisStatus::basic;
  return std::ssize(deficiencies) == missing &&
         std::ranges::count(statuses, BasisStatus::basic) == lp.row_count();
}

}  // namespace

std::optional<ProvedLp> nearby_vertex(const Problem& problem, const ColVector<double>& point,
                                      const StopCondition& stop) {
  const UnscaledLp lp(problem);
  LpSolution guess;
  guess.values = point;
  guess.activities = row_activities(problem, point);
  RowVector<double> noises(problem.row_count());
  VarVector<BasisStatus> statuses;
  for (const Col col : problem.cols()) {
    statuses.push_back(touched_bound(lp.bounds(StandardForm::structural(col)), point[col], 0));
    if (statuses[StandardForm::structural(col)] != BasisStatus::basic) continue;
    for (const auto [row, entry] : problem.matrix[col])
      noises[row] += tightest_tolerance * std::abs(entry * point[col]);
  }
  for (const Row row : problem.rows()) {
    statuses.push_back(
        touched_bound(lp.bounds(lp.logical(row)), guess.activities[row], noises[row]));
  }
  if (!fill_basis(lp, statuses, stop)) return std::nullopt;

  RefinedVertex vertex(lp, std::move(statuses), {}, stop);
  if (!vertex.refine_values(guess) || !vertex.is_primal_feasible()) return std::nullopt;
  ProvedLp found = vertex.as_optimum(false);
  for (const Col col : problem.cols()) {
    if (!lies_within(found.solution.values[col], point[col], point[col])) return std::nullopt;
  }
  return found;
}

}  // namespace lp_solve
