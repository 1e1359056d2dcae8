#include "solve/feasibility_solver.h"

#include <algorithm>
#include <utility>

#include "mip/solver.h"
#include "model/column_bounds.h"
#include "solve/linear.h"

namespace lp_solve {
namespace {

// A test may take this much work, plus several times that of the solve. More leaves fewer tests
// undecided, but each hopeless one takes all of it.
constexpr std::int64_t min_test_work = 300'000'000;
constexpr std::int64_t solves_per_test = 10;

constexpr int rows_worth_a_start = 1000;  // with fewer, a solve from scratch costs little

}  // namespace

FeasibilitySolver::FeasibilitySolver(const Options& options, std::int64_t solve_work,
                                     const StopCondition& stop)
    : work_limit_(min_test_work + solves_per_test * solve_work), stop_(stop) {
  options_.simplex.primal_tolerance = options.simplex.primal_tolerance;
  options_.search.integer_tolerance = options.search.integer_tolerance;
  options_.search.stop_at_first_solution = true;
  options_.seed = options.seed;
}

FeasibilityTest::Outcome FeasibilitySolver::run(Problem problem) const {
  std::ranges::fill(problem.cost, 0.0);
  Observer silent;
  if (problem.is_linear()) {
    Result result = solve_linear(problem, options_, silent, stop_);
    if (result.has_solution()) return {Feasibility::feasible, std::move(result.values)};
    const bool is_settled = result.status == Status::infeasible;
    return {is_settled ? Feasibility::infeasible : Feasibility::unknown, {}};
  }
  SearchResult found = search(problem, options_, {.limits = {.work = work_limit_}}, silent, stop_);
  if (found.best) return {Feasibility::feasible, std::move(found.best->values)};
  const bool is_settled = found.is_complete && !found.may_be_unbounded;
  return {is_settled ? Feasibility::infeasible : Feasibility::unknown, {}};
}

Basis FeasibilitySolver::start_for(const Problem& problem) const {
  if (problem.row_count() < rows_worth_a_start) return {};
  ColumnBounds bounds = relaxed_bounds(problem);
  Problem relaxation = problem;
  relaxation.col_lower = std::move(bounds.lower);
  relaxation.col_upper = std::move(bounds.upper);
  relaxation.is_integer.assign(problem.col_count(), false);
  relaxation.is_semicontinuous.assign(problem.col_count(), false);
  relaxation.sets.clear();
  return presolved_basis(relaxation, options_, stop_);
}

}  // namespace lp_solve
