#include "solve/arbiter.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

TEST(Arbiter, AProofSettlesAtOnce) {
  EXPECT_EQ(Arbiter().hear_simplex({Status::infeasible, true}), Status::infeasible);
  EXPECT_EQ(Arbiter().hear_precise_simplex({Status::optimal, true}), Status::optimal);
}

TEST(Arbiter, ADoubtedVerdictStandsWhenItComesTwiceRunning) {
  Arbiter arbiter;
  EXPECT_FALSE(arbiter.hear_simplex({Status::infeasible}));
  EXPECT_FALSE(arbiter.hear_simplex({Status::optimal}));
  EXPECT_FALSE(arbiter.hear_simplex({Status::infeasible}));
  EXPECT_EQ(arbiter.hear_simplex({Status::infeasible}), Status::infeasible);
}

TEST(Arbiter, ADoubtedVerdictMayNotGoAgainstThePreciseSimplex) {
  Arbiter arbiter;
  EXPECT_FALSE(arbiter.hear_simplex({Status::infeasible}));
  EXPECT_FALSE(arbiter.hear_precise_simplex({Status::optimal, false, 5}));
  EXPECT_FALSE(arbiter.hear_precise_simplex({Status::infeasible}));
  EXPECT_FALSE(arbiter.hear_simplex({Status::infeasible}));
  EXPECT_FALSE(arbiter.hear_simplex({Status::optimal, false, 6}));
  EXPECT_EQ(arbiter.hear_simplex({Status::optimal, false, 5}), Status::optimal);
}

TEST(Arbiter, ThePreciseSimplexConfirmsARayWithoutAPoint) {
  Arbiter arbiter;
  EXPECT_FALSE(arbiter.hear_simplex({Status::unbounded}));
  EXPECT_EQ(arbiter.hear_precise_simplex({Status::unbounded}), Status::unbounded);
  EXPECT_FALSE(Arbiter().hear_precise_simplex({Status::unbounded}));
}

TEST(Arbiter, AnOptimumWithinTheToleranceBeatsInfeasible) {
  Arbiter arbiter;
  EXPECT_FALSE(arbiter.hear_simplex({Status::optimal}));
  EXPECT_EQ(arbiter.hear_precise_simplex({Status::infeasible}), Status::optimal);
  EXPECT_EQ(Arbiter().hear_precise_simplex({Status::infeasible}), Status::infeasible);
}

}  // namespace
}  // namespace lp_solve
