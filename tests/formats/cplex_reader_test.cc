#include "reading.h"

namespace lp_solve {
namespace {

std::string cplex_with(const std::string& sections) {
  return "Minimize\n x + y\nSubject To\n" + sections + "\nEnd\n";
}

std::string cplex_sections(const std::string& sections) {
  const std::string objective = "min 1 x, 1 y; ";
  const std::string summary = clean_summary(cplex_with(sections));
  return summary.starts_with(objective) ? summary.substr(objective.size()) : summary;
}

TEST(CplexObjective, MayHaveANameConstantsOrNothing) {
  const Reading reading =
      try_reading("\\ note\nMAXIMIZE\n gain : 2 + 3x\n - y + x \\ more\n + 1\nst\nend");
  EXPECT_EQ(reading.summary, "max 4 x, -1 y, 3");
  EXPECT_EQ(reading.model.objective_name, "gain");
  EXPECT_EQ(clean_summary("min\nobj:\ns.t.\nend"), "min");
  EXPECT_EQ(clean_summary("min -7\nsuch that\nend"), "min -7");
}

TEST(CplexRows, StayRowsWithOneVariable) {
  EXPECT_EQ(cplex_sections(" c: 2 x >= -3\n - x\n + y =< 4\n y + 1 = 2"),
            "c: 2 x in [-3, inf]; -1 x, 1 y in [-inf, 4]; 1 y in [1, 1]");
}

TEST(CplexRows, MayBeRangesOrEmpty) {
  EXPECT_EQ(cplex_sections(" r: -5 <= -2 x + y <= 8\n e: >= -1"),
            "r: -2 x, 1 y in [-5, 8]; e: in [-1, inf]");
}

TEST(CplexRows, StandInColumnsBecomeRangesAndConstants) {
  EXPECT_EQ(cplex_sections(" r: x - ~r_1 = 41\nBounds\n 0 <= ~r_1 <= 5"), "r: 1 x in [41, 46]");
  EXPECT_EQ(clean_summary("min\n x + objconst_term\nst\nbounds\n objconst_term = 9\nend"),
            "min 1 x, 9");
  EXPECT_EQ(cplex_sections(" r: x - ~r_1 >= 4"), "r: 1 x, -1 ~r_1 in [4, inf]");
}

TEST(CplexBounds, TakeEveryFormAndTheLastHolds) {
  EXPECT_EQ(
      cplex_sections(
          "Bounds\n -inf <= x <= 4\n y Free\n 2 <= z\n w = 3\n v <= 1\n v <= 7\n 9 >= u"),
      "x in [-inf, 4]; y in [-inf, inf]; z in [2, inf]; w in [3, 3]; v in [0, 7]; u in [0, 9]");
}

TEST(CplexDeclarations, MakeIntegersBinariesAndSemis) {
  EXPECT_EQ(cplex_sections("Bounds\n x <= 8\nGenerals\n x\nBinary\n y\nSemi-Continuous\n x"),
            "x in [0, 8]; int x; sec x; y in [0, 1]; int y");
  EXPECT_EQ(cplex_sections("Bounds\n y = 0\nBin\n y"), "y in [0, 0]; int y");
  EXPECT_TRUE(warns_with(cplex_with("General\n z"), "'z' is declared", "min 1 x, 1 y"));
}

TEST(CplexSets, MayHaveNames) {
  EXPECT_EQ(cplex_sections("SOS\n s1: S1:: x:2 y : 1\n S2:: x:1 y:2"),
            "sos1 s1@1: y 1, x 2; sos2 @2: x 1, y 2");
}

TEST(CplexSets, MayHaveTheLabelsThatRowsMay) {
  EXPECT_EQ(cplex_sections("SOS\n 1: S1:: x:2 y:1\n a-b : S2:: x:1 y:-2\n S1:: x:1 y:2"),
            "sos1 1@1: y 1, x 2; sos2 a-b@2: y -2, x 1; sos1 @3: x 1, y 2");
  EXPECT_TRUE(fails_with(cplex_with("SOS\n S1:: x:1 x-y:2"), "error"));
}

TEST(CplexNames, AHeadingsWordElsewhereIsAName) {
  EXPECT_EQ(cplex_sections(" end + bin >= 1\n st: a(1,2) + b[1] + gen <= 2"),
            "1 end, 1 bin in [1, inf]; st: 1 a(1,2), 1 b[1], 1 gen in [-inf, 2]");
}

TEST(CplexNames, MayStartWithAPeriod) {
  EXPECT_EQ(cplex_sections(" .c: 2 .a + ...100 - .5 x >= 1"),
            ".c: -0.5 x, 2 .a, 1 ...100 in [1, inf]");
}

TEST(CplexNames, MayHoldSignsWithinAnIndex) {
  EXPECT_EQ(cplex_sections(" f[A-B,1]-f[-1]+g(a-b)-x >= 1"),
            "-1 x, 1 f[A-B,1], -1 f[-1], 1 g(a-b) in [1, inf]");
}

TEST(CplexRows, AZeroMayStandForNoTerms) {
  EXPECT_EQ(cplex_sections(" a: 0 <= 3\n b: 0 <= 3\n x <= 5\n c: 0 >= -1"),
            "a: in [-inf, 3]; b: 3 x in [0, 5]; c: in [-1, inf]");
}

TEST(CplexLabels, MayBeAnyRunWithoutBlanksOrRelations) {
  for (const std::string label : {"1", "007", "1e5", "2nd", "leg_A-B", "a+b*c^2", "end-1", "-x"}) {
    EXPECT_EQ(cplex_sections(" " + label + ": x >= 1"), label + ": 1 x in [1, inf]");
    EXPECT_EQ(cplex_sections(label + " :-y>=-2"), label + ": -1 y in [-2, inf]");
  }
  EXPECT_EQ(try_reading("min\n 1-a: x\nend").model.objective_name, "1-a");
}

TEST(CplexLayout, TheObjectiveMayBeMissingOrLate) {
  EXPECT_EQ(clean_summary("Subject To\n c: x >= 1\nEnd"), "min; c: 1 x in [1, inf]");
  EXPECT_EQ(clean_summary("st\n c: x <= 1\nMaximize\n 2 x\nEnd"), "max 2 x; c: 1 x in [-inf, 1]");
  EXPECT_TRUE(fails_with(cplex_with("Maximize\n x"), "only one objective"));
  EXPECT_TRUE(fails_with("\\ nothing\n", "Minimize or Maximize"));
}

TEST(CplexLayout, AllMayStandOnOneLine) {
  EXPECT_EQ(clean_summary("max x + 5 st -x + y < = 6 x - y >= 1 bounds -2 <= y generals x end"),
            "max 1 x, 5; -1 x, 1 y in [-inf, 6]; 1 x, -1 y in [1, inf]; int x; y in [-2, inf]");
  EXPECT_EQ(clean_summary("max: x st: c: x <= 1 end"), "max 1 x; c: 1 x in [-inf, 1]");
  EXPECT_EQ(clean_summary("min 2 end st end >= 1 gen end end"),
            "min 2 end; 1 end in [1, inf]; int end");
  EXPECT_TRUE(warns_with(cplex_with(" x >= 2 y <= 1"), "a new constraint starts here",
                         "min 1 x, 1 y; 1 x in [2, inf]; 1 y in [-inf, 1]"));
}

TEST(CplexHeadings, HaveTheSpellingsOfOtherSolversAtAnyIndentation) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> meanings{
      {{"Generals", "gens", "Integers", "ints"}, "x in [0, 1]; int x"},
      {{"Binaries", "bins", "BIN"}, "x in [0, 1]; int x"},
      {{"Semi-Continuous", "Semi Continuous", "semicontinuous", "s.c."}, "x in [0, 1]; sec x"},
      {{"Semi Integers", "semi-integer", "s.i."}, "x in [0, 1]; int x; sec x"}};
  for (const auto& [spellings, meaning] : meanings) {
    for (const std::string& heading : spellings) {
      for (const std::string& section : {heading + "\n x", "  " + heading + " x"}) {
        EXPECT_EQ(cplex_sections("Bounds\n x <= 1\nGenerals\n y\n" + section), meaning + "; int y")
            << section;
      }
    }
  }
  EXPECT_EQ(cplex_sections("Generals\n x\n bins y"), "int x; y in [0, 1]; int y");
}

// PuLP indents neither names nor headings, and HiGHS writes the headings of empty sections.
TEST(CplexHeadings, TheirWordsMayNameVariablesInAnyPart) {
  for (const std::string v : {"end", "gen", "bin", "bins", "st", "bounds", "sos", "semi", "max",
                              "subject", "general", "pwl", "s.c."}) {
    const auto named = [&v](std::string text) {
      for (auto at = text.find('@'); at != std::string::npos; at = text.find('@')) {
        text.replace(at, 1, v);
      }
      return text;
    };
    const std::string summary = named("min 2 @; c: 1 @, 1 k in [1, inf]; @ in [0, 7]; int @");
    for (const char* layout :
         {"Minimize\nOBJ: 2 @\nSubject To\nc: @ + k >= 1\nBounds\n @ <= 7\nGenerals\n@\nEnd\n",
          "min\n obj: +2 @\nst\n c: +1 @ +1 k >= +1\nbounds\n @ <= 7\nbin\ngen\n @\nsemi\nend\n"}) {
      EXPECT_EQ(try_reading(named(layout)).summary, summary) << named(layout);
    }
    EXPECT_EQ(
        clean_summary(named("Minimize\n@ + k\nSubject To\n@ - k >= 1\n@ <= 3\nBounds\n@ free\n"
                            "Generals\n@\nk\nEnd")),
        named("min 1 @, 1 k; 1 @, -1 k in [1, inf]; 1 @ in [-inf, 3]; @ in [-inf, inf]; "
              "int @; int k"));
    EXPECT_EQ(clean_summary(named("Minimize\n @\nSubject To\nEnd")), named("min 1 @"));
  }
}

TEST(CplexHeadings, AWordThatCouldBeEitherGetsAWarning) {
  EXPECT_TRUE(warns_with("Minimize\nGen + k\nSubject To\nIntegers\nGen\nk\nEnd",
                         "read as the variable", "min 1 Gen, 1 k; int Gen; int k"));
  EXPECT_TRUE(warns_with("min\n gen\nst\nbin\ngen\nend", "read as the heading", "min 1 gen"));
  EXPECT_TRUE(warns_with(cplex_with("Bounds:\n x >= -1"), "names a row",
                         "min 1 x, 1 y; Bounds: 1 x in [-1, inf]"));
}

TEST(CplexHeadings, MayBeFollowedByAVariableNamedFree) {
  EXPECT_EQ(clean_summary("min free st bounds gen free end"), "min 1 free; int free");
  EXPECT_EQ(clean_summary("min\n gen + free\nst\nbounds\n gen free\ngen\n free\nend"),
            "min 1 gen, 1 free; gen in [-inf, inf]; int free");
}

TEST(CplexHeadings, ASecondWordMustBeWhole) {
  EXPECT_EQ(clean_summary("min\n user + cutsize\nst\ngenerals\n user cutsize\nend"),
            "min 1 user, 1 cutsize; int user; int cutsize");
}

TEST(CplexHeadings, AnUnknownOneAmongDeclaredNamesIsAnError) {
  for (const std::string line : {"Binarys", " Binaires y", "Boolean", "Real Variables", " free"}) {
    EXPECT_TRUE(fails_with(cplex_with("Generals\n x\n" + line + "\n y"), "nor a heading")) << line;
  }
  EXPECT_TRUE(
      warns_with(cplex_with("Generals\n spare\n x"), "'spare' is declared", "min 1 x, 1 y; int x"));
}

TEST(CplexRows, ALevelMayFollowLazyConstraints) {
  EXPECT_EQ(cplex_sections("Lazy Constraints 2\n x >= 1"), "1 x in [1, inf]");
  EXPECT_EQ(cplex_sections("Lazy Constraints -1 c: x >= 1"), "c: 1 x in [1, inf]");
  EXPECT_EQ(cplex_sections("Lazy Constraints 2 x >= 1"), "2 x in [1, inf]");
  EXPECT_EQ(cplex_sections("Lazy Constraints\n 2\n x >= 1"), "2 x in [1, inf]");
}

TEST(CplexBounds, FreeKeepsALoneUpperBound) {
  EXPECT_EQ(cplex_sections("Bounds\n x <= -2\n x Free"), "x in [-inf, -2]");
  EXPECT_TRUE(warns_with(cplex_with("Bounds\n x <= 2\n y <= 3\n x Free"), "keeps its earlier",
                         "min 1 x, 1 y; x in [-inf, 2]; y in [0, 3]"));
  EXPECT_TRUE(warns_with(cplex_with("Bounds\n 1 <= x <= 2\n x Free"), "overrides",
                         "min 1 x, 1 y; x in [-inf, inf]"));
}

TEST(CplexDeclarations, ASemiContinuousVariableMayHaveAThreshold) {
  EXPECT_EQ(cplex_sections("Bounds\n y >= 1\nSemi Integer\n x >= 3\n y >= 2"),
            "x in [3, inf]; int x; sec x; y in [2, inf]; int y");
  EXPECT_TRUE(fails_with(cplex_with("Generals\n x >= 3"), "bounds under Bounds"));
}

TEST(CplexEnd, NothingAfterItIsDroppedInSilence) {
  for (const std::string line : {"GIN x", "int 2", "FREE y", "SUB x 4", "notes\nGIN x"}) {
    EXPECT_TRUE(fails_with(cplex_with("") + line, "LINDO")) << line;
  }
  for (const std::string line : {"Generals\n x", "Binary y", "Subject To\n x >= 1"}) {
    EXPECT_TRUE(fails_with(cplex_with("") + line, "m:6:1: error: this section comes after End"));
  }
  for (const std::string line : {"General remarks", "x >= 1", "-----", "Free text"}) {
    EXPECT_TRUE(warns_with(cplex_with("") + line, "after End is ignored", "min 1 x, 1 y")) << line;
  }
  EXPECT_EQ(clean_summary(cplex_with("") + "\n \\ a comment\n"), "min 1 x, 1 y");
}

TEST(CplexErrors, WhatIsNotReadIsRefusedByName) {
  EXPECT_TRUE(fails_with(cplex_with("General Constraints\n g: x = MAX ( y )"), "General Constr"));
  EXPECT_TRUE(fails_with(cplex_with("Generals\n x\nGeneral Constraints"), "binary variables"));
  EXPECT_TRUE(fails_with(cplex_with("Bounds\nPWLObj\n x: (1, 1) (2, 2)"), "PWLObj"));
  EXPECT_TRUE(fails_with(cplex_with("Generals\n x\nPartial Integers\n y >= 2"), "Partial"));
  EXPECT_TRUE(fails_with(cplex_with(" s: x + 2 y = S1"), "under SOS"));
  EXPECT_TRUE(fails_with(cplex_with(" 2) - x + y < 3"), "LINDO"));
  EXPECT_TRUE(fails_with(cplex_with(" c: 2 10 + x >= 1"), "cannot start as a number"));
}

TEST(CplexErrors, ACommentOfAnotherLanguageIsNamed) {
  for (const std::string lines : {"/* a */", "/*a*/", " c: x/* a */ >= 1", " x >= 1 // a b", "# a",
                                  "Bounds\n // a", "Generals\n x // not y"}) {
    EXPECT_TRUE(fails_with(cplex_with(lines), "does not open a comment")) << lines;
  }
  EXPECT_TRUE(fails_with("/* a */\n" + cplex_with(""), "m:1:1: error: '/*' does not open"));
  EXPECT_TRUE(warns_with(cplex_with("//x >= 1"), "is read as a variable",
                         "min 1 x, 1 y; 1 //x in [1, inf]"));
}

TEST(CplexObjective, GlpksConstantInACommentGetsAWarning) {
  EXPECT_TRUE(warns_with("\\* Problem: p *\\\nMinimize\n x\n\\* constant term = 5 *\\\nEnd",
                         "not counted", "min 1 x"));
}

TEST(CplexLayout, LookingAheadPassesEachTokenOnce) {
  constexpr int count = 200'000;  // a square of this would not end
  EXPECT_EQ(clean_summary("min " + repeated("2 st + ", count) + "x\nend"), "min 4e+05 st, 1 x");
  EXPECT_EQ(try_reading("min x st " + repeated("x+x>=1 ", count) + "end").model.row_count(), count);
}

TEST(CplexErrors, NameTheirCause) {
  EXPECT_TRUE(fails_with(cplex_with(" c: x + [ x ^ 2 ] <= 1"), "only linear"));
  EXPECT_TRUE(fails_with(cplex_with(" c: x ^ 2 <= 1"), "only linear"));
  EXPECT_TRUE(fails_with(cplex_with(" c: x >= y"), "m:4:9: error: expected a number"));
  EXPECT_TRUE(fails_with(cplex_with(" c: x >= 2 y\n - x <= 4"), "only a number may follow"));
  EXPECT_TRUE(fails_with(cplex_with(" c: x y >= 2"), "expected a sign"));
  EXPECT_TRUE(fails_with(cplex_with(" c: inf x >= 2"), "finite"));
  EXPECT_TRUE(fails_with(cplex_with("Bounds\n x <= 1\nGeneralz\n x"), "not 'Generalz'"));
  EXPECT_TRUE(fails_with("x + y\nend", "Minimize or Maximize", in_format(Format::cplex_lp)));
}

TEST(CplexErrors, AMissingEndGetsAWarning) {
  EXPECT_TRUE(warns_with("min\n x\nst\n x >= 1\n", "no End", "min 1 x; 1 x in [1, inf]"));
}

TEST(CplexIndicators, AreRowsWithACondition) {
  EXPECT_EQ(clean_summary("Max\n x\nst\n c: on = 1 -> x <= 1\n on=0->\n -x >= -2\nBin\n on\nEnd"),
            "max 1 x; c: on = 1 -> 1 x in [-inf, 1]; on = 0 -> -1 x in [-2, inf]; on in [0, 1]; "
            "int on");
  EXPECT_TRUE(fails_with(cplex_with(" c: x = 1 -> y <= 1"), "must be declared binary"));
  EXPECT_TRUE(fails_with(cplex_with(" c: x = 1 <-> y <= 1"), "one condition and one arrow"));
  EXPECT_TRUE(fails_with(cplex_with(" c: x >= 1 -> y <= 1"), "one condition and one arrow"));
}

TEST(CplexObjective, SeveralAreRankedByPriorityAndBlendedByWeight) {
  const std::string opening = "Minimize multi-objectives\n a: ";
  EXPECT_EQ(clean_summary(opening + "Priority=1 Weight=0.1 AbsTol=1e-06 RelTol=0\n 3 x + 1\n" +
                          " b: Priority = 7 Weight=-2\n y + weight\n c: Priority=1\n - y\n d:\n" +
                          "Subject To\n weight = 3\nEnd"),
            "max 1 y, 1 weight; then min 0.3 x, -1 y, 0.1; then min; 1 weight in [3, 3]");
  EXPECT_TRUE(fails_with(opening + "RelTol=0.1\n x\nEnd", "held at its best"));
  EXPECT_TRUE(fails_with(opening + "Rank=1\n x\nEnd", "expected Priority"));
  EXPECT_TRUE(fails_with("Minimize multi-objectives\n x\nEnd", "opens with a label"));
}

}  // namespace
}  // namespace lp_solve
