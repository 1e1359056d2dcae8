#include "mip/cuts/cut_stopping_rule.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

constexpr double first_bound = 1000;
constexpr double near_cutoff = 1200;

// Returns the round after which a loop stops whose first round gains 50, and each later one `gain`.
int rounds_until_convergence(double gain, bool is_patient) {
  CutStoppingRule rule;
  double bound = first_bound;
  rule.start_loop(bound, is_patient);
  for (int round = 1;; ++round) {
    const double rise = round == 1 ? 50 : gain;
    bound += rise;
    rule.record_round({.added = 1, .objective = bound, .gain = rise}, 1, bound);
    if (rule.has_converged(near_cutoff)) return round;
  }
}

TEST(CutStoppingRule, StopsAtOnceWhenARoundFindsNoCut) {
  CutStoppingRule rule;
  rule.start_loop(first_bound, true);
  rule.record_round({}, 1, first_bound);
  EXPECT_TRUE(rule.has_converged(near_cutoff));
}

TEST(CutStoppingRule, StopsAfterThreeRoundsWithoutGainUnlessItIsPatient) {
  EXPECT_EQ(rounds_until_convergence(0, false), 4);
  EXPECT_EQ(rounds_until_convergence(0, true), 12);
}

// A gain of 0.4 is not tiny, but from the third round on it is too small a share of the total.
TEST(CutStoppingRule, StopsAfterFourStalls) { EXPECT_EQ(rounds_until_convergence(0.4, false), 6); }

TEST(CutStoppingRule, PassesTheWorkLimitWhileItsPaceWouldCloseTheGapWithinTheHorizon) {
  CutStoppingRule rule;
  rule.start_loop(first_bound, false);
  for (const double bound : {1190, 1191, 1192, 1200}) rule.record_round({.added = 1}, 100, bound);
  // The last three rounds gained 10 for a work of 300, so a gap of 100 would take 3000.
  EXPECT_FALSE(rule.is_out_of_work({.work_left = -1, .horizon = 3100}, 1300));
  EXPECT_TRUE(rule.is_out_of_work({.work_left = -1, .horizon = 2900}, 1300));
  EXPECT_FALSE(rule.is_out_of_work({.work_left = 1, .horizon = 0}, 1300));
  // With no incumbent, the gap is taken to be the 200 that the cuts have gained.
  EXPECT_FALSE(rule.is_out_of_work({.work_left = -1, .horizon = 6100}, infinity));
  EXPECT_TRUE(rule.is_out_of_work({.work_left = -1, .horizon = 5900}, infinity));
}

TEST(CutStoppingRule, GoesOnWhileALoopRegainsWhatDroppedCutsHadGained) {
  CutStoppingRule rule;
  for (int loop = 0; loop < 2; ++loop) {
    rule.start_loop(first_bound, false);
    for (const double bound : {1020, 1040, 1060, 1080}) {
      rule.record_round({.added = 1, .objective = bound, .gain = 20}, 1, bound);
      EXPECT_FALSE(rule.has_converged(near_cutoff)) << loop << ' ' << bound;
    }
  }
}

}  // namespace
}  // namespace lp_solve
