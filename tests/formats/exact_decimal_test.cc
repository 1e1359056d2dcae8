#include "formats/exact_decimal.h"

#include <gtest/gtest.h>

#include <cmath>

#include "lp_solve/problem.h"
#include "written_number.h"

namespace lp_solve {
namespace {

std::string text_of_sum(std::string_view a, std::string_view b, bool subtract) {
  ExactDecimal sum(a);
  if (subtract) return (sum - ExactDecimal(b)).text();
  sum += ExactDecimal(b);
  return sum.text();
}

TEST(ExactDecimal, AddsNumbersAsTheyAreWritten) {
  EXPECT_EQ(text_of_sum("-1.8", "1.2", false), "-0.6");
  EXPECT_EQ(text_of_sum("99.95", "+.5D-1", false), "100");
  EXPECT_EQ(text_of_sum("1e+3", "1e-20", true), "999.99999999999999999999");
  EXPECT_EQ(text_of_sum("-2.50", "-25e-1", true), "0");
  EXPECT_EQ(text_of_sum("0", "1e-99999999999", true), "0");
  EXPECT_EQ(text_of_sum("-001.00000000000000000001D2", "100", false), "-0.000000000000000001");
  EXPECT_EQ(text_of_sum("1e22", "1e22", false), "20000000000000000000000");
}

TEST(ExactDecimal, AgreesWithRationals) {
  Random random(1);
  for (int trial = 0; trial < 5000; ++trial) {
    ExactDecimal value;
    Rational expected;
    for (int step = random.integer(1, 4); step > 0; --step) {
      const WrittenNumber number = random_written_number(random);
      const ExactDecimal operand(number_or_nan(number.text));
      if (random.chance(0.3)) {
        value *= operand;
        expected *= number.value;
      } else {
        value += operand;
        expected += number.value;
      }
      ASSERT_EQ(value.nearest(), nearest_double(expected)) << trial;
    }
    const WrittenNumber divisor = random_written_number(random);
    if (!value.is_finite()) continue;
    ASSERT_EQ(as_written(nearest_quotient(value, ExactDecimal(number_or_nan(divisor.text)))),
              as_written(nearest_double(expected / divisor.value)))
        << trial;
  }
}

TEST(ExactDecimal, RoundsTiesToEvenAndNothingElse) {
  ExactDecimal value(0x1p53);
  value += ExactDecimal(1.0);
  EXPECT_EQ(value.nearest(), 0x1p53);
  value += ExactDecimal(5e-324);
  EXPECT_EQ(value.nearest(), 0x1p53 + 2);
}

TEST(ExactDecimal, QuotientsThatTieGoToEven) {
  // The quotients are odd numbers above 2^53.
  for (std::int64_t k = 0; k < 100; ++k) {
    const std::int64_t dividend = 100000000000001 + 2 * k;
    EXPECT_EQ(nearest_quotient(ExactDecimal(static_cast<double>(dividend)), ExactDecimal(0.008)),
              static_cast<double>(125 * dividend));
  }
}

TEST(ExactDecimal, SumsSpanAllDoubles) {
  ExactDecimal value(1e300);
  value += ExactDecimal(5e-324);
  EXPECT_FALSE(value.is_finite());
  EXPECT_EQ((value - ExactDecimal(1e300)).nearest(), 5e-324);
}

TEST(ExactDecimal, ProductsMayPassTheRangeOfDoubles) {
  ExactDecimal value(-1e-300);
  value *= ExactDecimal(1e-300);
  EXPECT_EQ(value.nearest(), 0);
  for (int k = 0; k < 2; ++k) value *= ExactDecimal(1e300);
  EXPECT_EQ(value.nearest(), -1);
  for (int k = 0; k < 2; ++k) value *= ExactDecimal(1e300);
  EXPECT_EQ(value.nearest(), -infinity);
  EXPECT_TRUE(std::isnan((value - ExactDecimal(value)).nearest()));
}

}  // namespace
}  // namespace lp_solve
