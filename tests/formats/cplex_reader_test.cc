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

TEST(CplexNames, AHeadingsWordElsewhereIsAName) {
  EXPECT_EQ(cplex_sections(" end + bin >= 1\n st: a(1,2) + b[1] + gen <= 2"),
            "1 end, 1 bin in [1, inf]; st: 1 a(1,2), 1 b[1], 1 gen in [-inf, 2]");
}

TEST(CplexErrors, NameTheirCause) {
  EXPECT_TRUE(fails_with(cplex_with(" c: x + [ x ^ 2 ] <= 1"), "only linear"));
  EXPECT_TRUE(fails_with(cplex_with(" c: x = 1 -> y <= 1"), "only linear"));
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

}  // namespace
}  // namespace lp_solve
