#include "presolve/arithmetic.h"

#include <gtest/gtest.h>

#include "util/random.h"
#include "util/rational.h"

namespace lp_solve::presolving {
namespace {

TEST(StrictArithmetic, MakesOnlyExactCoefficients) {
  const Arithmetic strict(true);
  EXPECT_EQ(strict.add_multiple(0.1, {2, 3}, 0.3), 0.3);
  EXPECT_EQ(strict.add_multiple(-0.3, {3}, 0.1), 0);
  EXPECT_EQ(strict.add_multiple(1, {1, 3}, 1), std::nullopt);
  EXPECT_EQ(strict.add_multiple(-1e13, {1}, 1e13 + 1), 1);
  EXPECT_EQ(Arithmetic(false).add_multiple(-1e13, {1}, 1e13 + 1), 0);
}

TEST(StrictArithmetic, TellsAMultipleFromANearOne) {
  const Arithmetic strict(true);
  EXPECT_TRUE(strict.is_multiple(0.3, {3}, 0.1));
  EXPECT_FALSE(strict.is_multiple(3000000000000.1, {3}, 1e12));
}

TEST(StrictArithmetic, BoundsEncloseTheRationalResult) {
  const Arithmetic strict(true);
  Random random(1);
  const auto decimal = [&] { return random.integer(1, 999'999'999) / 1000.0; };
  for (int trial = 0; trial < 2000; ++trial) {
    const double bound = decimal();
    const double shift = -decimal();
    const Ratio factor{decimal(), decimal()};
    const Bounds result = strict.sum(strict.product({bound, bound}, factor), {shift, shift});
    const Rational truth =
        rational_of(bound) * rational_of(factor.numerator) / rational_of(factor.denominator) +
        rational_of(shift);
    EXPECT_TRUE(rational_of(result.lower) <= truth && truth <= rational_of(result.upper)) << trial;
  }
}

}  // namespace
}  // namespace lp_solve::presolving
