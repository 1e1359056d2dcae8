#include <gtest/gtest.h>

#include "mip/search_fixture.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

TEST(Probing, FixesAndReplacesColumns) {
  Problem problem;
  const auto binary = [&] { return append_integer(problem, -1, 0, 1); };
  const Col a = binary();
  const Col b = binary();
  const Col c = binary();
  const Col d = binary();
  append_row(problem, {{a, 1}, {b, -1}}, -infinity, 0);  // a needs b, yet excludes it
  append_row(problem, {{a, 1}, {b, 1}}, -infinity, 1);
  append_row(problem, {{c, 1}, {d, -1}}, -infinity, 0);  // c and d need each other
  append_row(problem, {{c, -1}, {d, 1}}, -infinity, 0);
  SearchFixture search(problem);
  search.root.find_implications({1'000'000});
  const Problem tightened = search.root.tightened_problem(false);
  EXPECT_EQ(tightened.col_upper[a], 0);
  EXPECT_EQ(tightened.row_count(), problem.row_count() + 1);
  EXPECT_EQ(feasible_points(tightened), feasible_points(problem));
}

}  // namespace
}  // namespace lp_solve
