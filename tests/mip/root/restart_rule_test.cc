#include "mip/root/restart_rule.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

RootReductions with_percent_fixed(int percent) {
  return {.integer_cols = 99, .fixed_integer_cols = percent, .rows = 99};
}

TEST(RestartRule, AsksForMoreTheMoreWouldBeLost) {
  const RestartRule rule{RestartParameters()};
  EXPECT_FALSE(rule.should_restart_after_probing(with_percent_fixed(2)));
  EXPECT_TRUE(rule.should_restart_after_probing(with_percent_fixed(4)));
  EXPECT_FALSE(rule.should_restart(with_percent_fixed(14), 0));
  EXPECT_TRUE(rule.should_restart(with_percent_fixed(16), 0));
  EXPECT_FALSE(rule.should_restart_during_cuts(with_percent_fixed(29)));
  EXPECT_TRUE(rule.should_restart_during_cuts(with_percent_fixed(31)));
  EXPECT_FALSE(rule.should_restart(with_percent_fixed(44), 0.5));
  EXPECT_TRUE(rule.should_restart(with_percent_fixed(46), 0.5));
}

TEST(RestartRule, CountsARowAsHalfAColumn) {
  const RootReductions reductions{.integer_cols = 99,
                                  .fixed_integer_cols = 5,
                                  .aggregated_cols = 5,
                                  .rows = 99,
                                  .rows_saved = 20};
  EXPECT_DOUBLE_EQ(reductions.removable_share(), 0.2);
}

TEST(RestartRule, StopsAtItsLimit) {
  RestartRule rule({.max_restarts = 2});
  for (int search = 0; search < 3; ++search, rule.count_run()) {
    EXPECT_EQ(rule.should_restart(with_percent_fixed(90), 0), search < 2);
  }
}

TEST(RestartRule, DoesNotRestartAgainForAggregationsThatPresolveLeft) {
  RestartRule rule({});
  RootReductions reductions{.integer_cols = 100, .aggregated_cols = 20, .rows = 50};
  EXPECT_TRUE(rule.should_restart_after_probing(reductions));
  rule.note_restart(reductions);
  EXPECT_FALSE(rule.should_restart_after_probing(reductions));
  reductions.fixed_integer_cols = 20;
  EXPECT_TRUE(rule.should_restart_after_probing(reductions));
}

}  // namespace
}  // namespace lp_solve
