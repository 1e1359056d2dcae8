#include "mip/cuts/cut_stopping_rule.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

constexpr double first_bound = 1000;
constexpr double near_cutoff = 1200;

// Returns the round after which a loop stops whose first round gains 50, and each later one `gain`.
int rounds_until_convergence(double gain, bool is_return_from_tree) {
  CutStoppingRule rule;
  double bound = first_bound;
  rule.start_loop(bound, is_return_from_tree);
  for (int round = 1;; ++round) {
    const double rise = round == 1 ? 50 : gain;
    bound += rise;
    rule.record_round({.added = 1, .objective = bound, .gain = rise}, bound);
    if (rule.has_converged(near_cutoff)) return round;
  }
}

TEST(CutStoppingRule, StopsAtOnceWhenARoundFindsNoCut) {
  CutStoppingRule rule;
  rule.start_loop(first_bound, true);
  rule.record_round({}, first_bound);
  EXPECT_TRUE(rule.has_converged(near_cutoff));
}

TEST(CutStoppingRule, StopsAfterThreeRoundsWithoutGainUnlessTheTreeSentItBack) {
  EXPECT_EQ(rounds_until_convergence(0, false), 4);
  EXPECT_EQ(rounds_until_convergence(0, true), 12);
}

// A gain of 0.4 is not tiny, but from the third round on it is too small a share of the total.
TEST(CutStoppingRule, StopsAfterFourStalls) { EXPECT_EQ(rounds_until_convergence(0.4, false), 6); }

TEST(CutStoppingRule, ExtendsTheWorkLimitByTheShareOfTheGapThatWasClosed) {
  CutStoppingRule rule;
  rule.start_loop(first_bound, false);
  for (const double bound : {1001, 1002, 1010}) rule.record_round({.added = 1}, bound);
  // The last three rounds gained 10, and the gap is now 100.
  EXPECT_FALSE(rule.is_out_of_work({.work_left = -90, .full_extension = 1000}, 1110));
  EXPECT_TRUE(rule.is_out_of_work({.work_left = -110, .full_extension = 1000}, 1110));
  EXPECT_TRUE(rule.is_out_of_work({.work_left = 0, .full_extension = 0}, 1110));
}

}  // namespace
}  // namespace lp_solve
