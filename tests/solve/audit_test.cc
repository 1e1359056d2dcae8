// The audit against enumeration, on models with integers, semi-continuous columns and sets.
#include "solve/audit.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "model/check.h"
#include "support/enumeration.h"

namespace lp_solve {
namespace {

Result audited(const Problem& problem, Status claim, const SearchOptions& options = {}) {
  Result result;
  result.status = claim;
  Observer silent;
  audit_search(problem, options, silent, {}, result);
  return result;
}

TEST(Audit, CompletesAFailedSearch) {
  int with_sets = 0;
  int with_gaps = 0;
  for (int seed = 0; seed < 120; ++seed) {
    SCOPED_TRACE(seed);
    const Problem problem = random_discrete_model(seed);
    const std::optional<Solution> optimum = solve_by_enumeration(problem);
    const Result result = audited(problem, Status::failed);
    ASSERT_EQ(result.status, optimum ? Status::optimal : Status::infeasible);
    if (!optimum) continue;
    EXPECT_NEAR(result.objective, optimum->objective, 1e-6);
    EXPECT_TRUE(is_feasible(problem, result.values));
    with_sets += static_cast<int>(!problem.sets.empty());
    with_gaps += static_cast<int>(std::ranges::count(problem.is_semicontinuous, true) > 0);
  }
  EXPECT_GT(with_sets, 5);
  EXPECT_GT(with_gaps, 5);
}

// The optimum is 2.
Problem one_integer() {
  Problem problem;
  const Row row = problem.add_row(3, infinity);
  problem.is_integer[problem.add_column(1, 0, 9, {{{row, 2}}})] = true;
  return problem;
}

TEST(Audit, KeepsToTheObjectiveLimit) {
  SearchOptions options;
  options.objective_limit = 2;
  EXPECT_EQ(audited(one_integer(), Status::infeasible, options).objective, 2);
  options.objective_limit = 2 - 1e-7;
  EXPECT_EQ(audited(one_integer(), Status::failed, options).status, Status::infeasible);
}

TEST(Audit, AGapExcusesNoWrongVerdict) {
  SearchOptions options;
  options.relative_gap = 0.1;
  EXPECT_EQ(audited(one_integer(), Status::infeasible, options).status, Status::optimal);
  EXPECT_EQ(audited(one_integer(), Status::suboptimal, options).status, Status::suboptimal);
}

}  // namespace
}  // namespace lp_solve
