#include "report/numbers.h"

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "util/random.h"

namespace lp_solve {
namespace {

std::string by_printf(const char* format, int precision, double value) {
  std::array<char, 400> text{};
  std::snprintf(text.data(), text.size(), format, precision, value);
  return text.data();
}

TEST(Numbers, AgreeWithPrintf) {
  Random random(1);
  for (int trial = 0; trial < 20000; ++trial) {
    double value = std::ldexp(random.real(-1, 1), random.integer(-10, 70));
    if (random.chance(0.5)) value = std::round(value);
    if (std::abs(value) < 1e-7) continue;
    const int digits = random.integer(1, 17);
    ASSERT_EQ(general_notation(value, digits), by_printf("%.*g", digits, value));
    ASSERT_EQ(fixed_notation(value, 8), by_printf("%.*f", 8, value));
    ASSERT_EQ(std::strtod(shortest_notation(value).c_str(), nullptr), value);
  }
  EXPECT_EQ(fixed_notation(-1.7e308, 8), by_printf("%.*f", 8, -1.7e308));
}

TEST(Numbers, ZeroHasNoSign) {
  EXPECT_EQ(general_notation(-0.0), "0");
  EXPECT_EQ(general_notation(-0.0, 2), "0");
  EXPECT_EQ(fixed_notation(-1e-9, 7), "0.0000000");
  EXPECT_EQ(shortest_notation(-0.0), "0");
}

TEST(NumberFormat, OnlyTheDefaultDialectPrintsWholeNumbersInFull) {
  const NumberFormat standard(Dialect::standard);
  EXPECT_EQ(standard.value(7654321), "7654321");
  EXPECT_EQ(standard.value(-999999999999999), "-999999999999999");
  EXPECT_EQ(standard.value(1e15), "1e+15");
  EXPECT_EQ(standard.value(7654321.5), "7.65432e+06");
  EXPECT_EQ(standard.value(1e13 + 0.5), "1e+13");
  EXPECT_EQ(NumberFormat(Dialect::version_4_0).value(7654321), "7.65432e+06");
  EXPECT_EQ(NumberFormat(Dialect::version_5_5).value(7654321), "7.65432e+06");
}

TEST(NumberFormat, ForgivesRoundOffButNotSmallValuesOrAskedForDigits) {
  EXPECT_EQ(NumberFormat(Dialect::standard).value(22962961.000000004), "22962961");
  EXPECT_EQ(NumberFormat(Dialect::standard).value(1e-13), "1e-13");
  EXPECT_EQ(NumberFormat(Dialect::standard, 17).value(22962961.000000004), "22962961.000000004");
}

TEST(NumberFormat, FollowsEachDialect) {
  const NumberFormat modern(Dialect::version_5_5);
  EXPECT_EQ(modern.objective(74), "74.00000000");
  EXPECT_EQ(modern.objective(0), "0");
  EXPECT_EQ(modern.objective(1.234567e-6), "1.23457e-06");
  EXPECT_EQ(modern.sensitivity(1.0 / 3), "0.3333333");
  EXPECT_EQ(modern.sensitivity(-infinity), "-1e+30");
  EXPECT_EQ(NumberFormat(Dialect::standard).sensitivity(infinity), "1e+24");
}

TEST(NumberFormat, DigitsOverrideEveryPrecisionButNotTheMarkOfNoLimit) {
  const NumberFormat format(Dialect::version_5_5, 17);
  EXPECT_EQ(format.objective(0.1), "0.10000000000000001");
  EXPECT_EQ(format.value(0.1), "0.10000000000000001");
  EXPECT_EQ(format.sensitivity(0.1), "0.10000000000000001");
  EXPECT_EQ(format.sensitivity(infinity), "1e+30");
}

}  // namespace
}  // namespace lp_solve
