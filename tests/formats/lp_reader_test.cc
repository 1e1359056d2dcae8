#include "reading.h"

namespace lp_solve {
namespace {

// What the statements add to a model that has only an empty objective.
std::string statements(const std::string& text, const ReadOptions& options = {}) {
  const std::string summary = clean_summary("min: ;\n" + text, options);
  return summary.starts_with("min; ") ? summary.substr(5) : summary;
}

TEST(LpObjective, IsMaximisedUnlessItSaysOtherwise) {
  EXPECT_EQ(clean_summary("3 x + y;"), "max 3 x, 1 y");
  EXPECT_EQ(clean_summary(";"), "max");
  for (const std::string word : {"min", "MIN", "minimize", "Minimise", "min "}) {
    EXPECT_EQ(clean_summary(word + ": x;"), "min 1 x");
  }
  EXPECT_EQ(clean_summary("MAXIMISE: x;"), "max 1 x");
}

TEST(LpObjective, SumsConstantsAndRepeatedVariables) {
  EXPECT_EQ(clean_summary("min: 2 + x + 3 + 4 x - y + y;"), "min 5 x, 5");
}

TEST(LpTerms, SignsMayRun) {
  EXPECT_EQ(clean_summary("min: -a + -2 b - -3 c - -- -- d +- + 4 e;"),
            "min -1 a, -2 b, 3 c, -1 d, -4 e");
}

TEST(LpTerms, NumbersTakeManyForms) {
  EXPECT_EQ(clean_summary("min: 2a + .5b + 3.c + 1e2d + 1.5E-1 f + 2e;"),
            "min 2 a, 0.5 b, 3 c, 100 d, 0.15 f, 2 e");
}

TEST(LpTerms, StarsAndParenthesesMultiply) {
  EXPECT_EQ(clean_summary("min: 3 * a + b * 2 + 2 * -c + 2 * 3 d;"), "min 3 a, 2 b, -2 c, 6 d");
  EXPECT_EQ(clean_summary("min: 600 (a + b) + (7 + 11) c - 1e3 (1 - on);"),
            "min 600 a, 600 b, 18 c, 1000 on, -1000");
  EXPECT_EQ(clean_summary("min: -(a - 2 (b - (c + 1) * 3));"), "min -1 a, 2 b, -6 c, -6");
  EXPECT_EQ(clean_summary("min: (1 + 1)(a + 2)(3);"), "min 6 a, 12");
}

TEST(LpTerms, WithNoOperatorAreAddedWithAWarning) {
  EXPECT_TRUE(warns_with("min: 3 a b;", "m:1:10: warning: there is no operator", "min 3 a, 1 b"));
  EXPECT_TRUE(warns_with("min: -a 2 b;", "no operator", "min -1 a, 2 b"));
  EXPECT_TRUE(warns_with("min: 2 3 a;", "no operator", "min 3 a, 2"));
}

TEST(LpTerms, AnExponentThatNamesAVariableGetsAWarning) {
  EXPECT_TRUE(warns_with("min: 2e1 + e1;", "write '2 e1'", "min 1 e1, 20"));
  EXPECT_EQ(clean_summary("min: 2e1 + 2 e2;"), "min 2 e2, 20");
}

TEST(LpTerms, AVariableNamedNanGetsAWarning) {
  EXPECT_TRUE(warns_with("min: x; x + y <= nan;", "not as a number",
                         "min 1 x; 1 x, 1 y, -1 nan in [-inf, 0]"));
}

TEST(LpNames, HoldTheManualsCharactersAndLetters) {
  EXPECT_EQ(clean_summary("min: k{1}#$%~'@^/z.[2]_& + café + _a + x₁;"),
            "min 1 k{1}#$%~'@^/z.[2]_&, 1 café, 1 _a, 1 x₁");
}

TEST(LpNames, NoSectionWordIsReserved) {
  EXPECT_EQ(statements("int: free + max + sos1 >= 2; bin + sec <= 3; free <= 4;"),
            "int: 1 free, 1 max, 1 sos1 in [2, inf]; 1 bin, 1 sec in [-inf, 3]; free in [0, 4]");
}

TEST(LpNames, AWordForInfinityMayBeALabel) {
  EXPECT_EQ(statements("INf: x + y = 2; infinity : x - y <= inf; infinity: >= 1;"),
            "INf: 1 x, 1 y in [2, 2]; infinity: 1 x, -1 y in [1, inf]");
  EXPECT_EQ(statements("inf >= x + y >= 1;"), "1 x, 1 y in [1, inf]");
}

TEST(LpNames, MayEndInAngleBrackets) {
  EXPECT_EQ(statements("c<1>: p<a/b>+q<1.5>>=1; q<1.5><3; int p<a/b>;"),
            "c<1>: 1 p<a/b>, 1 q<1.5> in [1, inf]; int p<a/b>; q<1.5> in [0, 3]");
  EXPECT_EQ(statements("p<1;q>2;1<r<3;s<4//>\n;"),
            "p in [0, 1]; q in [2, inf]; r in [1, 3]; s in [0, 4]");
}

TEST(LpComments, MayStandAnywhere) {
  EXPECT_EQ(clean_summary("/* a\n * b **/ min/**/: a/* ; */ + b// c;\n + 2 /**/ c; // end"),
            "min 1 a, 1 b, 2 c");
}

TEST(LpRows, TakeEveryRelation) {
  for (const std::string sign : {"<", "<=", "=<"}) {
    EXPECT_EQ(statements("x + y " + sign + " 2;"), "1 x, 1 y in [-inf, 2]");
  }
  for (const std::string sign : {">", ">=", "=>"}) {
    EXPECT_EQ(statements("x + y " + sign + " 2;"), "1 x, 1 y in [2, inf]");
  }
  EXPECT_EQ(statements("x + y = 2;"), "1 x, 1 y in [2, 2]");
}

TEST(LpRows, GatherVariablesOnTheLeft) {
  EXPECT_EQ(statements("3 + x >= 2 y + 7;"), "1 x, -2 y in [4, inf]");
  EXPECT_EQ(statements("2 <= x + y + 1;"), "1 x, 1 y in [1, inf]");
  EXPECT_EQ(statements("-2 (x + 1) <= 3 (y - x);"), "1 x, -3 y in [-inf, 2]");
}

TEST(LpRows, MayBeRanges) {
  EXPECT_EQ(statements("-5 <= x - y + 3 <= 8;"), "1 x, -1 y in [-8, 5]");
  EXPECT_EQ(statements("r: 8 >= x + y >= 2;"), "r: 1 x, 1 y in [2, 8]");
  EXPECT_EQ(statements("r: x + y >= 2; r: <= 6;"), "r: 1 x, 1 y in [2, 6]");
  EXPECT_EQ(statements("r: 1 + x + y <= 6; r: >= -2;"), "r: 1 x, 1 y in [-2, 5]");
}

TEST(LpRows, KeepTheirFirstRelationAndLine) {
  const Model model =
      read_text("min: ;\n\n1 <= x + y <= 2;\n/* \n */ r:\n4 >= x - y >= 3;\nx + y = 1;");
  EXPECT_EQ(model.row_relations,
            (RowVector<Relation>{Relation::at_least, Relation::at_most, Relation::equal}));
  EXPECT_EQ(model.row_lines, (RowVector<int>{3, 5, 7}));
}

TEST(LpRows, ARepeatedLabelLeavesTheSecondRowUnnamed) {
  EXPECT_TRUE(warns_with("min: ; c: x + y <= 1; c: x - y >= 0;", "earlier row is named 'c'",
                         "min; c: 1 x, 1 y in [-inf, 1]; 1 x, -1 y in [0, inf]"));
}

TEST(LpRows, AVariableWrittenTwiceMakesARow) {
  EXPECT_EQ(statements("3 x >= 2 x - 1;"), "1 x in [-1, inf]");
  EXPECT_EQ(statements("c: x + x >= 2;"), "c: 2 x in [2, inf]");
}

TEST(LpBounds, AreDividedByTheirCoefficient) {
  EXPECT_EQ(statements("5 >= n; 4 x >= 2; -2 y <= 8; 2 z = 3; 1 <= w + 2 <= 5;"),
            "n in [0, 5]; x in [0.5, inf]; y in [-4, inf]; z in [1.5, 1.5]; w in [-1, 3]");
  EXPECT_EQ(statements("1 <= -x <= 5;"), "x in [-5, -1]");
}

TEST(LpBounds, TheTightestHolds) {
  EXPECT_EQ(statements("x <= 3; x <= 5; x >= -7; x >= -5; x >= -6;"), "x in [-5, 3]");
  EXPECT_EQ(statements("x >= 0; x >= -2; x <= 1;"), "x in [0, 1]");
}

TEST(LpBounds, MayBeInfinite) {
  EXPECT_EQ(
      statements("x >= -1e30; 2 y >= -Inf; y <= +infinity; -1e31 <= z + 1 <= 4; 2 w <= 1e30;"),
      "x in [-inf, inf]; y in [-inf, inf]; z in [-inf, 3]");
}

TEST(LpBounds, InfiniteWithASignIsANumberIfItIsAllOfItsSide) {
  EXPECT_EQ(statements("p >= -infinite; -INFINITE <= q <= 3; c: p + q <= +Infinite /* c */;"),
            "c: 1 p, 1 q in [-inf, inf]; p in [-inf, inf]; q in [-inf, 3]");
  const std::string_view warning = "'infinite' is read as a variable";
  EXPECT_TRUE(warns_with("max: +infinite; -infinite >= -3;", warning,
                         "max 1 infinite; infinite in [0, 3]"));
  EXPECT_TRUE(warns_with("max: ; -infinite +p >= 1; p -infinite >= 2;", warning,
                         "max; -1 infinite, 1 p in [1, inf]; -1 infinite, 1 p in [2, inf]"));
  EXPECT_TRUE(warns_with("max: ; c: -infinite >= -3;", warning, "max; infinite in [0, 3]"));
  EXPECT_TRUE(warns_with("max: ; p <= infinite;", warning, "max; 1 p, -1 infinite in [-inf, 0]"));
}

TEST(LpBounds, RememberTheirLines) {
  const Model model = read_text("min: x + y;\nx <= 9;\nx >= 1;\ncap: x <= 4;\nint y;");
  EXPECT_EQ(model.lower_bound_lines, (ColVector<int>{3, 0}));
  EXPECT_EQ(model.upper_bound_lines, (ColVector<int>{4, 0}));
  EXPECT_EQ(model.integer_lines, (ColVector<int>{0, 5}));
}

TEST(LpBounds, ThatCrossGetAWarning) {
  EXPECT_TRUE(warns_with("min: ;\nx >= 3;\nx <= 2;", "m:3:1: warning: the lower bound 3",
                         "min; x in [3, 2]"));
  EXPECT_TRUE(warns_with("min: ; x <= -3;", "infeasible", "min; x in [0, -3]"));
  EXPECT_TRUE(warns_with("min: ; 5 <= x + y <= 3;", "infeasible", "min; 1 x, 1 y in [5, 3]"));
}

TEST(LpBounds, DoNotCrossByRounding) {
  const Reading reading = try_reading("min: ; x >= 3; 0.1 x <= 0.3;");
  EXPECT_TRUE(reading.warnings.empty());
  EXPECT_LE(reading.model.col_lower[Col{0}], reading.model.col_upper[Col{0}]);
}

TEST(LpBounds, WithAZeroCoefficientAreTrueOrFalse) {
  EXPECT_EQ(clean_summary("min: x; 0 x >= 0;"), "min 1 x");
  EXPECT_TRUE(warns_with("min: x; 0 x >= 2;", "never hold", "min 1 x; in [2, inf]"));
  EXPECT_TRUE(warns_with("min: x; c: 2 >= 3;", "never hold", "min 1 x; c: in [1, inf]"));
}

TEST(LpBounds, NegativeOnesAreIgnoredByRelease4) {
  EXPECT_TRUE(
      warns_with("min: x; x >= -5;", "ignores", "min 1 x", in_dialect(Dialect::version_4_0)));
}

TEST(LpLabelledBounds, AreBoundsButForRelease55) {
  const std::string text = "cap: 2 x <= 8; x + y >= 1; cap: >= 2;";
  EXPECT_EQ(statements(text), "1 x, 1 y in [1, inf]; x in [1, 4]");
  EXPECT_EQ(statements(text, in_dialect(Dialect::version_5_5)),
            "cap: 2 x in [2, 8]; 1 x, 1 y in [1, inf]");
}

TEST(LpLabelledBounds, OnlyTightenAndComeAfterDeclarations) {
  EXPECT_TRUE(warns_with("min: q; floor: q >= -4;", "'floor'", "min 1 q"));
  EXPECT_EQ(statements("floor: q >= -4; free q;"), "q in [-4, inf]");
  EXPECT_EQ(statements("top: -q >= -7; bin q;"), "q in [0, 1]; int q");
}

TEST(LpLabelledBounds, StayRowsOnSemicontinuousVariables) {
  EXPECT_EQ(statements("c: x >= 2; x <= 9; sec x;"), "c: 1 x in [2, inf]; x in [0, 9]; sec x");
}

TEST(LpDeclarations, TakeCommasOrBlanksAndAnyCase) {
  EXPECT_EQ(
      clean_summary("min: a + b + c + d; INT a b; binary c; free d; sec a, b; int;"),
      "min 1 a, 1 b, 1 c, 1 d; int a; sec a; int b; sec b; c in [0, 1]; int c; d in [-inf, inf]");
}

TEST(LpDeclarations, SecHasOtherSpellings) {
  for (const std::string word : {"semi", "SEMIS", "Semi-Continuous"}) {
    EXPECT_EQ(clean_summary("min: x; " + word + " x;"), "min 1 x; sec x");
  }
  EXPECT_EQ(statements("semi-continuous >= 1; sets + semis >= 2;"),
            "1 semi, -1 continuous in [1, inf]; 1 sets, 1 semis in [2, inf]");
}

TEST(LpDeclarations, MayPrecedeTheFirstUseAndDoNotChangeTheOrder) {
  EXPECT_EQ(statements("bin z; free y; x + y + z >= 1; y <= 4;"),
            "1 x, 1 y, 1 z in [1, inf]; y in [-inf, 4]; z in [0, 1]; int z");
}

TEST(LpDeclarations, OverrideEarlierBoundsOnly) {
  EXPECT_TRUE(
      warns_with("min: q; q >= -4; free q;", "'free' overrides", "min 1 q; q in [-inf, inf]"));
  EXPECT_TRUE(
      warns_with("min: q; q <= 5; bin q;", "'bin' overrides", "min 1 q; q in [0, 1]; int q"));
  EXPECT_EQ(clean_summary("min: q; q <= 1; bin q;"), "min 1 q; q in [0, 1]; int q");
  EXPECT_EQ(clean_summary("min: q; free q; q >= -4;"), "min 1 q; q in [-4, inf]");
}

TEST(LpDeclarations, OfUnusedNamesGetAWarning) {
  EXPECT_TRUE(warns_with("min: a; int aa;", "'aa' is declared", "min 1 a"));
  EXPECT_TRUE(
      warns_with("min: a; b <= 2; int b;", "'b' is declared", "min 1 a; b in [0, 2]; int b"));
}

std::string sets(const std::string& text) {
  const std::string objective = "min 1 x, 1 y, 1 z; ";
  const std::string summary = clean_summary("min: x + y + z;\n" + text);
  return summary.starts_with(objective) ? summary.substr(objective.size()) : summary;
}

TEST(LpSets, TakeTheirOrderFromTheSectionOrTheirEnd) {
  EXPECT_EQ(sets("sos1 a: x:1, y:2; b: y:3, z:2;"), "sos1 a@1: x 1, y 2; sos1 b@2: z 2, y 3");
  EXPECT_EQ(sets("SOS2 a: x:1, y:2, z:3 <= 2;"), "sos2 a@1: x 1, y 2, z 3");
  EXPECT_EQ(sets("sos a: x:5, y:9, z:12 <= 3:7;"), "sos3 a@7: x 5, y 9, z 12");
}

TEST(LpSets, MayLeaveOutLabelsWeightsAndCommas) {
  EXPECT_EQ(sets("sos x, y <= 1; s: x:.5 y z < 2;"),
            "sos1 @1: x 1, y 2; sos2 s@2: x 0.5, y 2, z 3");
  EXPECT_EQ(sets("sos2 x:-1.5, y:0;"), "sos2 @1: x -1.5, y 0");
}

TEST(LpSets, AMissingWeightIsThePosition) {
  EXPECT_TRUE(warns_with("min: x + y + z; sos2 s: x:5, y, z:1;", "'y' has no weight",
                         "min 1 x, 1 y, 1 z; sos2 s@1: z 1, y 2, x 5"));
}

TEST(LpSets, TakeTheOtherSpellingsOfRelease55) {
  EXPECT_EQ(sets("SETS a:: x:1, y:2 <= 1; b::y z <= 2;"), "sos1 a@1: x 1, y 2; sos2 b@2: y 1, z 2");
}

TEST(LpSets, MayBeFollowedByAnyStatement) {
  EXPECT_EQ(sets("sos1 a: x, y; c: x + z >= 1; y <= 4; int z;"),
            "c: 1 x, 1 z in [1, inf]; y in [0, 4]; int z; sos1 a@1: x 1, y 2");
}

TEST(LpSets, DropUnknownMembersWithAWarning) {
  EXPECT_TRUE(
      warns_with("min: x + y; sos1 s: x, w, y;", "'w'", "min 1 x, 1 y; sos1 s@1: x 1, y 3"));
}

TEST(LpIndicators, AreRowsWithACondition) {
  EXPECT_EQ(clean_summary("max: x; cap: x <= 9; ship: on = 0 -> x <= 0; on=1->1<=x+1<=4; bin on;"),
            "max 1 x; ship: on = 0 -> 1 x in [-inf, 0]; on = 1 -> 1 x in [0, 3]; x in [0, 9]; "
            "on in [0, 1]; int on");
  EXPECT_TRUE(fails_with("max: x; on = 0 -> x <= 0; int on;", "1:9: error: 'on' switches"));
  EXPECT_TRUE(fails_with("max: x; on = 2 -> x <= 0; bin on;", "to 0 or 1"));
  for (const std::string condition : {"on >= 1", "2 on = 1", "on + x = 1", "on = x", "1 = 1"}) {
    EXPECT_TRUE(fails_with("max: x; " + condition + " -> x <= 0;", "the condition before '->'"));
  }
  EXPECT_TRUE(fails_with("max: x; on -> x <= 0;", "follows one condition"));
  EXPECT_TRUE(fails_with("max: x; a = 1 -> b = 1 -> x <= 0;", "follows one condition"));
}

TEST(LpObjective, MayBeFollowedByOthersOfLowerRank) {
  EXPECT_EQ(clean_summary("max: x; then min: 0.1 y + 0.2 y + 2; then + x <= 4; THEN max: ;"),
            "max 1 x; then min 0.3 y, 2; then max; 1 x, 1 then in [-inf, 4]");
  EXPECT_TRUE(fails_with("max: x; then least: y;", "expected 'max:' or 'min:' after 'then'"));
  EXPECT_TRUE(fails_with("max: x; then min y;", "expected ':'"));
  EXPECT_TRUE(fails_with("max: x; min: y;", "write 'then'"));
}

}  // namespace
}  // namespace lp_solve
