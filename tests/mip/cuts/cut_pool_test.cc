#include "mip/cuts/cut_pool.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

constexpr SelectionLimits no_limits{100, 10'000};

// The sum of the columns from `first` up to `last` is at most `upper`.
Cut sum_cut(int first, int last, double upper) {
  Cut cut{{}, upper};
  for (const Col col : IndexRange<Col>(first, last)) cut.entries.push_back({col, 1});
  return cut;
}

std::vector<Cut> select_at_ones(CutPool& pool, const SelectionLimits& limits = no_limits) {
  return pool.select(ColVector<double>(100, 1), limits);
}

TEST(CutPool, KeepsTheTighterOfTwoMultiples) {
  CutPool pool;
  pool.add(sum_cut(0, 2, 1.5));
  pool.add({{{Col{1}, 3}, {Col{0}, 3}}, 3});
  pool.add(sum_cut(0, 2, 1.25));
  ASSERT_EQ(pool.size(), 1);
  EXPECT_EQ(select_at_ones(pool).at(0).upper, 3);
  EXPECT_EQ(pool.size(), 0);
}

TEST(CutPool, PassesOverSatisfiedAndNearlyParallelCuts) {
  CutPool pool;
  pool.add(sum_cut(0, 20, 15));
  pool.add(sum_cut(0, 21, 17));
  pool.add(sum_cut(30, 32, 1));
  pool.add(sum_cut(40, 42, 2));
  EXPECT_EQ(select_at_ones(pool).size(), 2);
  EXPECT_EQ(select_at_ones(pool).at(0).upper, 17);
}

TEST(CutPool, PrefersTheSparserOfEquallyDeepCuts) {
  CutPool pool;
  pool.add(sum_cut(0, 64, 56));
  pool.add(sum_cut(70, 74, 2));
  const std::vector<Cut> chosen = select_at_ones(pool, {.cuts = 1, .nonzeros = 1000});
  ASSERT_EQ(chosen.size(), 1);
  EXPECT_EQ(chosen[0].size(), 4);
}

TEST(CutPool, ForgetsCutsThatAreLongUnused) {
  CutPool pool;
  pool.add(sum_cut(0, 2, 2));
  select_at_ones(pool);
  EXPECT_EQ(pool.size(), 1);
  for (int round = 0; round < 100; ++round) select_at_ones(pool);
  EXPECT_EQ(pool.size(), 0);
}

}  // namespace
}  // namespace lp_solve
