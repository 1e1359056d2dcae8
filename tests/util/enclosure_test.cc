// Decimals and enclosures against rational arithmetic.
#include "util/enclosure.h"

#include <gtest/gtest.h>

#include <cmath>
#include <string>

#include "util/decimal.h"
#include "util/random.h"
#include "util/rational.h"

namespace lp_solve {
namespace {

struct Written {
  double datum;
  Rational value;
};

Written random_decimal(Random& random) {
  std::string digits = std::to_string(random.integer(1, 9));
  for (int count = random.below(15); count > 0; --count) digits += std::to_string(random.below(10));
  if (random.chance(0.5)) digits.insert(0, "-");
  const int exponent = random.integer(-22, 8);
  const Rational power(mpz_class("1" + std::string(std::abs(exponent), '0')));
  const Rational integer{mpz_class(digits)};
  return {std::stod(digits + "e" + std::to_string(exponent)),
          exponent < 0 ? Rational(integer / power) : Rational(integer * power)};
}

TEST(Decimal, EveryNumberOfUpTo15DigitsIsRecovered) {
  Random random(1);
  for (int trial = 0; trial < 20'000; ++trial) {
    const Written written = random_decimal(random);
    ASSERT_TRUE(rational_of(written.datum) == written.value) << written.datum;
    ASSERT_EQ(nearest_double(written.value), written.datum);
    ASSERT_EQ(Enclosure(written.datum).midpoint().nearest(), written.datum);
  }
}

TEST(Decimal, AComputedNumberIsLong) {
  for (const double number : {1.0 / 3, 0.1 + 0.2, 0x1p-40, 0x1p70, 1e-300, 1e300}) {
    EXPECT_FALSE(short_decimal_of(number)) << number;
    EXPECT_GT(Enclosure(number).uncertainty(), 0);
  }
}

TEST(Decimal, OneThatIsShortByChanceStaysUncertain) {
  const double computed = 9 + 3 * 0x1p-20;
  ASSERT_EQ(computed, 9.00000286102295);
  EXPECT_TRUE((Enclosure(computed) - Enclosure::exactly(computed)).may_be_zero());
  EXPECT_EQ(Enclosure(9.000002861023).as_datum(), 9.000002861023);
  EXPECT_EQ(Enclosure(9000002861022.95).as_datum(), 9000002861022.95);
}

TEST(Rational, TiesGoToTheEvenDouble) {
  EXPECT_EQ(nearest_double(Rational(0x1p53) + 1), 0x1p53);
  EXPECT_EQ(nearest_double(Rational(0x1p53) + 3), 0x1p53 + 4);
  EXPECT_EQ(nearest_double(Rational(-1e308) * 2), -HUGE_VAL);
}

TEST(Enclosure, DecimalsAddUpExactly) {
  EXPECT_EQ((Enclosure(0.1) + Enclosure(0.2)).as_datum(), 0.3);
  EXPECT_EQ((product_of(0.1, 7e11) - Enclosure(69999999999.9)).as_datum(), 0.1);
  EXPECT_EQ(quotient_of(0.3, 0.1).as_datum(), 3);
  EXPECT_TRUE((quotient_of(1, 3) * Enclosure(6)).is_integer());
  EXPECT_FALSE(quotient_of(1, 3).as_datum());
  EXPECT_FALSE(quotient_of(1e14 + 1, 1e14).is_integer());
}

TEST(Enclosure, EndsEncloseTheTrueValue) {
  Random random(2);
  for (int trial = 0; trial < 20'000; ++trial) {
    const Written a = random_decimal(random);
    const Written b = random_decimal(random);
    const Written c = random_decimal(random);
    const Enclosure result = quotient_of(a.datum, b.datum) * Enclosure(c.datum);
    const Rational truth = a.value / b.value * c.value;
    ASSERT_TRUE(rational_of(result.lower()) <= truth) << trial;
    ASSERT_TRUE(rational_of(result.upper()) >= truth) << trial;
    ASSERT_LE(result.upper() - result.lower(), 5e-15 * std::abs(result.nearest())) << trial;
    // Halfway between two doubles, either is nearest.
    ASSERT_TRUE(abs(truth - result.nearest()) == abs(truth - nearest_double(truth))) << trial;
  }
}

}  // namespace
}  // namespace lp_solve
