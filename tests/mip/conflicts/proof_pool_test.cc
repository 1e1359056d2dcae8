#include "mip/conflicts/proof_pool.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "support/small_models.h"

namespace lp_solve {
namespace {

Problem integer_box(int count) {
  Problem problem;
  while (problem.col_count() < count) append_integer(problem, 0, -1, 3);
  return problem;
}

// For one inequality, the bounds that it implies are those of its integer points.
TEST(ProofPool, ImpliesTheBoxOfTheSolutionsUnderThePresentCutoff) {
  int broken = 0;
  for (int seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Problem problem = integer_box(3);
    const Formulation formulation(problem);
    std::vector<Entry<Col>> entries;
    std::vector<SignedTerm> terms;
    for (const Col col : problem.cols()) {
      entries.push_back({col, random.integer(1, 9) * (random.chance(0.5) ? 0.1 : -0.1)});
      terms.push_back(term_of(col, entries.back().value));
    }
    const double limit = random.integer(-10, 10) / 10.0;
    const bool has_cutoff = random.chance(0.5);
    Domain domain(formulation.bounds);
    ProofPool pool(formulation);
    pool.add({terms, limit, has_cutoff ? 7 : infinity}, domain, 100);

    problem.col_lower[Col{0}] = random.integer(-1, 3);
    domain.open_level();
    domain.tighten(at_least(Col{0}, problem.col_lower[Col{0}]), {});
    append_row(problem, entries, -infinity, has_cutoff ? limit - 1 : limit);
    const std::vector<ColVector<double>> points = feasible_points(problem);
    ASSERT_EQ(pool.read(domain, 6), !points.empty());
    broken += static_cast<int>(points.empty());
    if (points.empty()) continue;
    for (const Bound bound : pool.implied_bounds()) domain.tighten(bound, {});
    for (const Col col : problem.cols()) {
      const auto [least, greatest] =
          std::ranges::minmax(points, {}, [&](const auto& point) { return point[col]; });
      EXPECT_EQ(domain.lower(col), least[col]);
      EXPECT_EQ(domain.upper(col), greatest[col]);
    }
  }
  EXPECT_GT(broken, 10);
}

TEST(ProofPool, DropsTheProofThatHasBeenIdleLongest) {
  const Formulation formulation(integer_box(3));
  const Domain domain(formulation.bounds);
  ProofPool pool(formulation);
  const auto add_limit = [&](Col col, double limit) {
    const std::vector terms{term_of(col, 1)};
    pool.add({terms, limit, 0}, domain, 2);
  };
  add_limit(Col{0}, 2);
  add_limit(Col{1}, 3);
  ASSERT_TRUE(pool.read(domain, 0));  // only the first is of use
  add_limit(Col{2}, 3);
  ASSERT_TRUE(pool.read(domain, -1));
  EXPECT_EQ(std::vector(pool.implied_bounds().begin(), pool.implied_bounds().end()),
            (std::vector{at_most(Col{2}, 2), at_most(Col{0}, 1)}));
}

}  // namespace
}  // namespace lp_solve
