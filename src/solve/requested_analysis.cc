#include "solve/requested_analysis.h"

#include <algorithm>
#include <utility>

#include "analysis/ranging.h"
#include "analysis/tableau.h"
#include "lp/simplex/simplex.h"
#include "model/check.h"
#include "model/column_bounds.h"
#include "solve/linear.h"

namespace lp_solve {
namespace {

// Moves each side that the solution misses, within its tolerance, out to the solution.
Problem widened_to(Problem problem, const Result& result) {
  for (const Row row : problem.rows()) {
    const bool is_equation = problem.row_lower[row] == problem.row_upper[row];
    const double activity = result.activities[row];
    if (is_equation || activity < problem.row_lower[row]) problem.row_lower[row] = activity;
    if (is_equation || activity > problem.row_upper[row]) problem.row_upper[row] = activity;
  }
  for (const Col col : problem.cols()) {
    problem.col_lower[col] = std::min(problem.col_lower[col], result.values[col]);
    problem.col_upper[col] = std::max(problem.col_upper[col], result.values[col]);
  }
  return problem;
}

void add_duals(const Problem& problem, Problem& fixed, Options options, const StopCondition& stop,
               Result& result) {
  options.start_basis = {};
  Observer silent;
  Result lp = solve_linear(fixed, options, silent, stop);
  if (lp.status == Status::infeasible) {
    fixed = widened_to(std::move(fixed), result);
    lp = solve_linear(fixed, options, silent, stop);
  }
  if (lp.status == Status::optimal) adopt_duals(problem, std::move(lp), result);
}

void analyse_basis(const Problem& problem, const Problem& lp, const Options& options,
                   const StopCondition& stop, Result& result) {
  if (result.basis.empty() || !(options.requests.ranging || options.requests.tableau)) return;
  Simplex simplex(lp, options.simplex, options.seed, stop);
  simplex.set_basis(result.basis);
  simplex.evaluate_basis();
  if (options.requests.ranging) result.ranging = compute_ranging(problem, simplex, stop);
  if (options.requests.tableau) result.tableau = compute_tableau(simplex);
}

}  // namespace

void adopt_duals(const Problem& problem, Result lp, Result& result) {
  if (is_feasible(problem, lp.values)) {
    if (result.best_bound == result.objective) result.best_bound = lp.objective;
    result.objective = lp.objective;
    result.values = std::move(lp.values);
    result.activities = std::move(lp.activities);
  }
  result.duals = std::move(lp.duals);
  result.reduced_costs = std::move(lp.reduced_costs);
  result.basis = std::move(lp.basis);
}

void add_requested_analysis(const Problem& problem, const Options& options,
                            const StopCondition& stop, Result& result) {
  if (problem.is_linear()) {
    analyse_basis(problem, problem, options, stop, result);
  } else if (needs_duals(options.requests)) {
    Problem fixed = with_choices_fixed(problem, result.values);
    if (result.basis.empty()) add_duals(problem, fixed, options, stop, result);
    analyse_basis(problem, fixed, options, stop, result);
  }
}

}  // namespace lp_solve
