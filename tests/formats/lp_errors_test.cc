#include "reading.h"

namespace lp_solve {
namespace {

TEST(LpErrors, ShowThePlaceTheLineAndACaret) {
  try {
    read_text("max: 3 a + 2 b;\nc1: a + b <= 4\nc2: a <= 1;\n", {}, "model.lp");
    FAIL() << "no error";
  } catch (const ReadError& error) {
    EXPECT_STREQ(error.what(),
                 "model.lp:2:15: error: expected ';' before the next constraint\n"
                 "c1: a + b <= 4\n"
                 "              ^");
    EXPECT_EQ(error.line(), 2);
    EXPECT_EQ(error.column(), 15);
  }
}

TEST(LpErrors, ALostSemicolonIsShownWhereItBelongs) {
  EXPECT_TRUE(fails_with("max: a + b\na + b <= 4;", "m:1:11: error: expected ';'"));
  EXPECT_TRUE(fails_with("max: a + b\nc: a + b <= 4;", "m:1:11: error: expected ';'"));
  EXPECT_TRUE(
      fails_with("max: a;\na + b <= 4 // four\n-a + b >= 1;", "m:2:11: error: expected ';'"));
  EXPECT_TRUE(fails_with("max: a;\n1 <= a <= 4\nb >= 1;", "m:2:12: error: expected ';'"));
  EXPECT_TRUE(fails_with("max: a;\na + b <= 4\nint a;", "error: expected ';' before 'int'"));
  EXPECT_TRUE(fails_with("max: a;\nint a\nc: a <= 4;", "m:2:6: error: expected ';'"));
  EXPECT_TRUE(fails_with("max: a;\nint a\n", "m:2:6: error: expected ';'"));
  EXPECT_TRUE(fails_with("max: a;\na <= 4\n\n", "m:2:7: error: expected ';'"));
}

TEST(LpErrors, ALostSemicolonDoesNotJoinTwoDeclarations) {
  EXPECT_TRUE(fails_with("max: a + b;\nint a\nfree b;", "expected ';' before 'free'"));
}

TEST(LpErrors, WhatIsNotLinearIsNamed) {
  for (const std::string sum :
       {"a * b", "(a + 1) b", "(a)(b)", "2 a * (b + 1)", "a (b + 1)", "a ^ 2", "a²"}) {
    EXPECT_TRUE(fails_with("max: " + sum + ";", "linear")) << sum;
  }
  EXPECT_TRUE(fails_with("max: a; a != 2;", "not a linear relation"));
  EXPECT_TRUE(fails_with("max: 3/4 a;", "division"));
}

TEST(LpErrors, ADecimalCommaIsNamed) {
  EXPECT_TRUE(fails_with("max: 2,5 a;", "decimal"));
  EXPECT_TRUE(fails_with("max: a; a <= 1,000;", "decimal"));
  EXPECT_TRUE(fails_with("max: a + b; sos1 s: a:1,5, b:2;", "decimal"));
}

TEST(LpErrors, AnUnknownSectionWordListsTheKnownOnes) {
  EXPECT_TRUE(
      fails_with("max: a;\nitn a, b;", "m:2:1: error: unknown section word 'itn'; expected int"));
  EXPECT_TRUE(fails_with("max: a;\ngeneral a;", "unknown section word 'general'"));
}

TEST(LpErrors, TheObjectiveMustComeFirstAndOnce) {
  EXPECT_TRUE(fails_with("a + b <= 4;", "objective comes first"));
  EXPECT_TRUE(fails_with("profit: 3 a;", "expected 'max:' or 'min:'"));
  EXPECT_TRUE(fails_with("max: a; min: b;", "one objective"));
  EXPECT_TRUE(fails_with("min 3 a + b;", "expected ':' after 'min'"));
}

TEST(LpErrors, BadLabelsAreNamed) {
  EXPECT_TRUE(fails_with("max: a; my row: a + b <= 1;", "one name"));
  EXPECT_TRUE(fails_with("max: a; 1: a + b <= 1;", "starts with a letter"));
  EXPECT_TRUE(fails_with("max: a; c: ;", "expected a constraint"));
}

TEST(LpErrors, UnfinishedStatementsSayWhatIsMissing) {
  EXPECT_TRUE(fails_with("max: a; a + <= 4;", "after '+'"));
  EXPECT_TRUE(fails_with("max: a; a + b <= ;", "after '<='"));
  EXPECT_TRUE(fails_with("max: a; a + b;", "expected a relation"));
  EXPECT_TRUE(fails_with("max: 2 (a + b;", "expected ')'"));
  EXPECT_TRUE(fails_with("max: a + b);", "unexpected ')'"));
  EXPECT_TRUE(fails_with("max: a;\n /* a <= 4;", "m:2:2: error: this comment has no closing"));
}

TEST(LpErrors, RangesMustMakeSense) {
  EXPECT_TRUE(fails_with("max: a; 1 <= a + b >= 0;", "both be <="));
  EXPECT_TRUE(fails_with("max: a; 1 = a + b = 1;", "both be <="));
  EXPECT_TRUE(fails_with("max: a; 1 <= a <= b;", "only the middle"));
  EXPECT_TRUE(fails_with("max: a; c: >= 1;", "no earlier row is named 'c'"));
  EXPECT_TRUE(fails_with("max: a; c: a + b <= 4; c: <= 3;", "already has a limit"));
  EXPECT_TRUE(fails_with("max: a; c: a + b <= 4; c: >= b;", "expected a constant"));
}

TEST(LpErrors, CoefficientsMustBeFinite) {
  for (const std::string sum :
       {"1e30 a", "inf a", "1e999 a", "1e20 (1e20 a)", "0 * inf", "a * -inf", "1e30"}) {
    EXPECT_TRUE(fails_with("max: " + sum + ";", "finite")) << sum;
  }
  EXPECT_TRUE(fails_with("max: 9e29 a + 9e29 a;", "infinite coefficient"));
  EXPECT_TRUE(fails_with("max: -nan a;", "NaN"));
  EXPECT_TRUE(fails_with("max: a; a - inf <= 3;", "stand alone"));
  EXPECT_TRUE(fails_with("max: a; a >= 1e30;", "+infinity"));
}

TEST(LpErrors, SetsMustBeWellFormed) {
  EXPECT_TRUE(fails_with("max: a + b; sos s: a, b;", "must end with its order"));
  EXPECT_TRUE(fails_with("max: a + b; sos1 s: a, b <= 2;", "not that of its section"));
  EXPECT_TRUE(fails_with("max: a + b; sos s: a, b <= 1.5;", "whole number"));
  EXPECT_TRUE(fails_with("max: a + b; sos s: a, b >= 1;", "expected '<='"));
  EXPECT_TRUE(fails_with("max: a + b; sos1 s: a, b, a;", "twice"));
}

}  // namespace
}  // namespace lp_solve
