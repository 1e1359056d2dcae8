#include "solve/requested_analysis.h"

#include <utility>

#include "analysis/ranging.h"
#include "analysis/tableau.h"
#include "lp/simplex/simplex.h"
#include "model/check.h"
#include "solve/linear.h"

namespace lp_solve {
namespace {

Problem with_choices_fixed(Problem problem, const ColVector<double>& values) {
  const auto fix = [&](Col col) { problem.col_lower[col] = problem.col_upper[col] = values[col]; };
  for (const Col col : problem.cols()) {
    if (problem.is_integer[col] || (problem.is_semicontinuous[col] && values[col] == 0)) fix(col);
    problem.is_integer[col] = problem.is_semicontinuous[col] = false;
  }
  for (const SpecialOrderedSet& set : std::exchange(problem.sets, {})) {
    for (const auto [col, weight] : set.members) {
      if (values[col] == 0) fix(col);
    }
  }
  return problem;
}

// Solves the LP with the discrete choices fixed, and takes its duals and basis. It takes the LP's
// values too, as only they are sure to match that basis.
void add_duals(const Problem& problem, const Problem& fixed, Options options,
               const StopCondition& stop, Result& result) {
  options.start_basis = {};
  Observer silent;
  Result lp = solve_linear(fixed, options, silent, stop);
  if (lp.status != Status::optimal) return;
  if (is_feasible(problem, lp.values)) result.values = std::move(lp.values);
  result.duals = std::move(lp.duals);
  result.reduced_costs = std::move(lp.reduced_costs);
  result.basis = std::move(lp.basis);
}

void analyse_basis(const Problem& problem, const Problem& lp, const Options& options,
                   const StopCondition& stop, Result& result) {
  if (result.basis.empty() || !(options.requests.ranging || options.requests.tableau)) return;
  Simplex simplex(lp, options.simplex, options.seed, stop);
  simplex.set_basis(result.basis);
  if (simplex.solve() != LpStatus::optimal) return;
  if (simplex.pivots() > 0) {
    // Report the basis that is being ranged. Postsolve's was optimal only within looser tolerances.
    LpSolution solution = simplex.solution();
    if (!is_optimal(lp, solution.values, solution.duals) || !is_feasible(problem, solution.values))
      return;
    result.values = std::move(solution.values);
    result.duals = std::move(solution.duals);
    result.basis = std::move(solution.basis);
  }
  if (options.requests.ranging) result.ranging = compute_ranging(problem, simplex, stop);
  if (options.requests.tableau) result.tableau = compute_tableau(simplex);
}

}  // namespace

void add_requested_analysis(const Problem& problem, const Options& options,
                            const StopCondition& stop, Result& result) {
  const Requests& requests = options.requests;
  if (problem.is_linear()) {
    analyse_basis(problem, problem, options, stop, result);
  } else if (requests.duals || requests.ranging || requests.tableau) {
    const Problem fixed = with_choices_fixed(problem, result.values);
    add_duals(problem, fixed, options, stop, result);
    analyse_basis(problem, fixed, options, stop, result);
  }
}

}  // namespace lp_solve
