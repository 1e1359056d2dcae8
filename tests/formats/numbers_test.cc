#include "formats/text/numbers.h"

#include <gtest/gtest.h>

#include <cstdlib>

#include "lp_solve/problem.h"
#include "util/random.h"

namespace lp_solve {
namespace {

TEST(Numbers, ShortDecimalsRoundAsTheLibraryDoes) {
  Random random(1);
  for (int trial = 0; trial < 50'000; ++trial) {
    std::string text(random.integer(1, 18), '0');
    for (char& c : text) c = static_cast<char>('0' + random.below(10));
    text.insert(random.integer(0, static_cast<int>(text.size())), ".");
    if (random.chance(0.5)) text.insert(0, "-");
    ASSERT_EQ(parse_number(text), std::strtod(text.c_str(), nullptr)) << text;
  }
}

TEST(Numbers, TakeSignsAndBothExponents) {
  EXPECT_EQ(parse_number("+1.5D+2"), 150);
  EXPECT_EQ(parse_number("-.5e-1"), -0.05);
  EXPECT_EQ(parse_number("1e-999"), 0);
  EXPECT_FALSE(std::signbit(number_or_nan("-0.0")));
  EXPECT_FALSE(std::signbit(number_or_nan("-0e0")));
}

TEST(Numbers, AreInfiniteFrom1e30) {
  for (const char* text : {"1e30", "1e999", "Inf", "+infinity"})
    EXPECT_EQ(parse_number(text), infinity);
  EXPECT_EQ(parse_number("-1E+31"), -infinity);
  EXPECT_EQ(parse_number('1' + std::string(400, '0') + "e-5"), infinity);
  EXPECT_EQ(parse_number("9.9e29"), 9.9e29);
}

TEST(Numbers, RefuseAnythingElse) {
  for (const char* text : {"", ".", "-", "--1", "+-1", "1e", "1.2.3", "0x10", "1,5", "nan", "1 "}) {
    EXPECT_EQ(parse_number(text), std::nullopt) << text;
  }
}

TEST(Numbers, AreWrittenPlainlyWhereThatIsShort) {
  EXPECT_EQ(exact_number(1e6), "1000000");
  EXPECT_EQ(exact_number(-0.0), "0");
  EXPECT_EQ(exact_number(0.1 + 0.2), "0.30000000000000004");
  EXPECT_EQ(exact_number(1e-7), "1e-07");
  EXPECT_EQ(exact_number(-infinity), "-1e+30");
}

TEST(Numbers, AreWrittenExactlyOrToTheirWidth) {
  Random random(2);
  for (int trial = 0; trial < 20'000; ++trial) {
    const double value = std::ldexp(random.real(-1, 1), random.integer(-90, 90));
    ASSERT_EQ(parse_number(exact_number(value)), value);
    const std::string narrow = number_within(value, 12);
    ASSERT_LE(narrow.size(), 12);
    ASSERT_NEAR(number_or_nan(narrow), value, 5e-6 * std::abs(value));  // -1.23456e-18
  }
  EXPECT_EQ(number_within(-1.0 / 3, 12), "-.3333333333");
}

}  // namespace
}  // namespace lp_solve
