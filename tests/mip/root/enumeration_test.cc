#include <gtest/gtest.h>

#include <vector>

#include "mip/search_fixture.h"
#include "support/small_models.h"

namespace lp_solve {
namespace {

Problem tightened_at_root(const Problem& problem, bool enumerates) {
  SearchFixture search(problem);
  search.options.search.techniques.enumeration = enumerates;
  search.root.find_implications({1'000'000});
  if (search.solver.subproblem().is_infeasible()) {
    Problem empty = problem;
    append_row(empty, {}, 1, 1);
    return empty;
  }
  return search.root.tightened_problem(false);
}

TEST(Enumeration, FindsABoundThatHoldsWhicheverMemberIsChosen) {
  Problem problem;
  const Col size = append_integer(problem, 1, 0, 10);
  std::vector<Entry<Col>> choice;
  for (const double need : {4, 2, 3}) {
    choice.push_back({append_integer(problem, 0, 0, 1), 1});
    append_row(problem, {{size, 1}, {choice.back().index, -need}}, 0, infinity);
  }
  append_row(problem, choice, 1, 1);
  EXPECT_EQ(tightened_at_root(problem, false).col_lower[size], 0);
  EXPECT_EQ(tightened_at_root(problem, true).col_lower[size], 2);
}

// Short equations with mixed signs, which a planted point meets in most of the models.
Problem tangled_binaries(Random& random) {
  Problem problem;
  std::vector<Col> cols;
  ColVector<double> planted;
  while (cols.size() < 10) {
    cols.push_back(append_integer(problem, 0, 0, 1));
    planted.push_back(random.integer(0, 1));
  }
  for (int rows = random.integer(3, 6); rows > 0; --rows) {
    random.shuffle(cols);
    std::vector<Entry<Col>> entries;
    double side = random.chance(0.05) ? 1 : 0;
    for (int place = random.integer(3, 5); place >= 0; --place) {
      entries.push_back({cols[place], random.chance(0.3) ? -1.0 : 1.0});
      side += entries.back().value * planted[cols[place]];
    }
    append_row(problem, entries, side, side);
  }
  return problem;
}

TEST(Enumeration, KeepsEverySolutionAndFindsMoreThanProbing) {
  int stronger = 0;
  for (int seed = 0; seed < 200; ++seed) {
    Random random(seed);
    const Problem problem = tangled_binaries(random);
    const Problem tightened = tightened_at_root(problem, true);
    EXPECT_EQ(feasible_points(tightened), feasible_points(problem)) << seed;
    const Problem probed = tightened_at_root(problem, false);
    stronger += static_cast<int>(tightened.row_count() > probed.row_count() ||
                                 integer_assignments(tightened).size() <
                                     integer_assignments(probed).size());
  }
  EXPECT_GT(stronger, 20);
}

}  // namespace
}  // namespace lp_solve
