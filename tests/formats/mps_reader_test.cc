#include <array>

#include "reading.h"

namespace lp_solve {
namespace {

// One column x, and a row c of the given type.
std::string one_row_mps(const std::string& type, const std::string& sections) {
  return "NAME\nROWS\n N obj\n " + type + " c\nCOLUMNS\n x c 1\n" + sections + "ENDATA\n";
}

std::string with_bounds(const std::string& bounds) {
  return "NAME\nROWS\n N obj\nCOLUMNS\n x obj 0\nBOUNDS\n" + bounds + "\nENDATA\n";
}

std::string with_columns(const std::string& lines) {
  return "NAME\nROWS\n N obj\n L a\n L b\nCOLUMNS\n" + lines + "\nENDATA\n";
}

TEST(MpsLayout, FixedNamesMayHoldBlanksOrBeLeftOut) {
  const Reading reading = try_reading(
      "*\ta comment may hold anything\n"
      R"(NAME          MY PLAN
ROWS
 N  THE COST
 G  ROW 1
  L ROW 2
COLUMNS
    COL 1     THE COST           2.5   ROW 1               1.           CARD0001
              ROW 2              -1.
RHS
              ROW 1               4.
BOUNDS
 UP           COL 1               9.
ENDATA
)");
  EXPECT_EQ(
      reading.summary,
      "min 2.5 COL 1; ROW 1: 1 COL 1 in [4, inf]; ROW 2: -1 COL 1 in [-inf, 0]; COL 1 in [0, 9]");
  EXPECT_EQ(reading.model.name, "MY PLAN");
  EXPECT_EQ(reading.model.objective_name, "THE COST");
  EXPECT_EQ(reading.model.row_lines, (RowVector<int>{5, 6}));
  EXPECT_EQ(reading.model.upper_bound_lines, (ColVector<int>{13}));
}

TEST(MpsLayout, FixedNumbersMayHoldBlanks) {
  EXPECT_EQ(clean_summary(R"(NAME
ROWS
 N  obj
 L  c
COLUMNS
    p         obj           1.5 E 02
    p         c            1 000 000
    q         obj                - 1   c              2.5D- 1
RHS
    rhs       c              1.5E 02
RANGES
    rng       c                  1 0
BOUNDS
 UP bnd       p                1 000
ENDATA
)"),
            "min 150 p, -1 q; c: 1e+06 p, 0.25 q in [140, 150]; p in [0, 1000]");
}

TEST(MpsLayout, APairWithinANumbersColumnsIsNotJoinedToIt) {
  const std::string head = "NAME\nROWS\n N  obj\n L  e1\nCOLUMNS\n";
  EXPECT_EQ(clean_summary(head + "    p         obj       1 e1 2\nENDATA\n"),
            "min 1 p; e1: 2 p in [-inf, 0]");
  EXPECT_TRUE(fails_with(
      head + "    p         obj                  1   e1                   2 12345\nENDATA\n",
      "too many fields"));
  EXPECT_TRUE(fails_with(head + "    p         obj       1 000\n q obj 1\nENDATA\n", "m:6:"));
}

TEST(MpsLayout, ASectionAfterTheEndIsNotDroppedInSilence) {
  const std::string model = one_row_mps("L", "");
  EXPECT_TRUE(warns_with(model + "notes\nBOUNDS\n UP b x 1\n", "m:9:1: warning: this section comes",
                         "min; c: 1 x in [-inf, 0]"));
  EXPECT_TRUE(fails_with(model + "NAME q\nQUADOBJ\n x x 2\nENDATA\n", "QUADOBJ is quadratic"));
}

TEST(MpsLayout, ShortFreeLinesAreNotTakenForNamesWithBlanks) {
  EXPECT_EQ(clean_summary("ROWS\n N  obj\n G  c\nCOLUMNS\n    x c 1\n    y obj 2\nENDATA"),
            "min 2 y; c: 1 x in [0, inf]");
}

TEST(MpsLayout, FreeFilesMayUseTabsAnyCaseAndAnyIndent) {
  EXPECT_EQ(clean_summary("  name t\n  rows\nn\tobj\ng\tc\n  "
                          "columns\nx\tobj\t1D1\tc\t+2\n\nRHS\nRHS c 4\n  endata"),
            "min 10 x; c: 2 x in [4, inf]");
}

TEST(MpsLayout, FieldsAreFoundAtAnyDistance) {
  for (int length = 1; length < 200; ++length) {
    const std::string name(length, 'x');
    ASSERT_EQ(clean_summary(with_columns(" " + name + repeated(" ", length) + "obj 2")),
              "min 2 " + name + "; a: in [-inf, 0]; b: in [-inf, 0]");
  }
}

TEST(MpsLayout, CommentsAndTextAfterTheEndAreSkipped) {
  EXPECT_EQ(
      clean_summary("* a\n" + one_row_mps("G", "* b\n y c 0 $ empty column\n") + "anything 1 2\n"),
      "min; c: 1 x in [0, inf]");
}

TEST(MpsObjective, TakesItsSenseOnOneLineOrTwo) {
  for (const std::string sense :
       {"OBJSENSE MAX\n", "OBJSENSE\n    MAXIMIZE\n", "OBJSENSE\nMAX\n"}) {
    EXPECT_EQ(clean_summary("NAME\n" + sense + "ROWS\n N o\nCOLUMNS\n x o 1\nENDATA"), "max 1 x");
  }
}

TEST(MpsObjective, IsTheFirstNRowOrTheNamedOne) {
  const std::string rest = "ROWS\n N a\n N b\nCOLUMNS\n x a 1 b 2\nENDATA";
  EXPECT_EQ(clean_summary("NAME\n" + rest), "min 1 x");
  EXPECT_EQ(clean_summary("NAME\nOBJNAME\n b\n" + rest), "min 2 x");
  EXPECT_TRUE(fails_with("NAME\nOBJNAME c\n" + rest, "no N row 'c'"));
}

TEST(MpsObjective, HasItsRightHandSideAsAConstant) {
  const std::string text = one_row_mps("G", "RHS\n r obj 10\n");
  EXPECT_TRUE(warns_with(text, "-mps_negobjconst", "min 10; c: 1 x in [0, inf]"));
  ReadOptions options;
  options.negate_objective_constant = true;
  EXPECT_EQ(clean_summary(text, options), "min -10; c: 1 x in [0, inf]");
}

TEST(MpsObjective, ASenseInACommentGetsAWarning) {
  const std::string rest = "ROWS\n N o\nCOLUMNS\n x o 1\nENDATA";
  EXPECT_TRUE(warns_with("*SENSE:Maximize\n" + rest, "use -max", "min 1 x"));
  EXPECT_TRUE(warns_with("*<meta origsense='MAX'>\n" + rest, "negated", "min 1 x"));
  EXPECT_EQ(clean_summary("*SENSE:Maximize\nOBJSENSE MAX\n" + rest), "max 1 x");
}

TEST(MpsRanges, DependOnTheRowTypeAndSign) {
  const auto ranged = [](const std::string& type, const std::string& range) {
    return clean_summary(one_row_mps(type, "RANGES\n c " + range + "\nRHS\n c 10\n"));
  };
  EXPECT_EQ(ranged("G", "-3"), "min; c: 1 x in [10, 13]");
  EXPECT_EQ(ranged("L", "3"), "min; c: 1 x in [7, 10]");
  EXPECT_EQ(ranged("E", "3"), "min; c: 1 x in [10, 13]");
  EXPECT_EQ(ranged("E", "-3"), "min; c: 1 x in [7, 10]");
  EXPECT_EQ(ranged("E", "1e30"), "min; c: 1 x in [10, inf]");
}

TEST(MpsBounds, EveryTypeWorksWithOrWithoutASetName) {
  const std::vector<std::array<std::string, 3>> cases{{"UP", " 4", "x in [0, 4]"},
                                                      {"LO", " -4", "x in [-4, inf]"},
                                                      {"FX", " 4", "x in [4, 4]"},
                                                      {"FR", "", "x in [-inf, inf]"},
                                                      {"MI", " 0", "x in [-inf, inf]"},
                                                      {"BV", "", "x in [0, 1]; int x"},
                                                      {"LI", " 2", "x in [2, inf]; int x"},
                                                      {"UI", " 4", "x in [0, 4]; int x"},
                                                      {"SC", " 4", "x in [0, 4]; sec x"},
                                                      {"SC", " 0", "sec x"},
                                                      {"SI", " 4", "x in [0, 4]; int x; sec x"},
                                                      {"LO", " -1e30", "x in [-inf, inf]"}};
  for (const auto& [type, value, expected] : cases) {
    for (const std::string_view names : {" set x", " x"}) {
      const std::string line = (' ' + type).append(names).append(value);
      EXPECT_EQ(clean_summary(with_bounds(line)), "min; " + expected) << line;
    }
  }
}

TEST(MpsBounds, MiAndPlLeaveTheOtherSideAlone) {
  EXPECT_EQ(clean_summary(with_bounds(" UP b x 4\n MI b x")), "min; x in [-inf, 4]");
  EXPECT_EQ(clean_summary(with_bounds(" FX b x 4\n PL b x")), "min; x in [4, inf]");
}

TEST(MpsBounds, ANegativeUpperBoundFreesOnlyADefaultLowerBound) {
  EXPECT_TRUE(warns_with(with_bounds(" UP b x -2"), "-infinity", "min; x in [-inf, -2]"));
  EXPECT_EQ(clean_summary(with_bounds(" UP b x -2\n LO b x -5")), "min; x in [-5, -2]");
  EXPECT_TRUE(warns_with(with_bounds(" LO b x 0\n UP b x -2"), "infeasible", "min; x in [0, -2]"));
}

TEST(MpsBounds, OnAnUnknownColumnAddIt) {
  EXPECT_TRUE(warns_with(with_bounds(" UP b y 2"), "not in COLUMNS", "min; y in [0, 2]"));
}

TEST(MpsColumns, MarkedIntegersAreBinaryOnlyUnderTheIbmRule) {
  const std::string text =
      "ROWS\n N o\nCOLUMNS\n m 'MARKER' 'INTORG'\n x o 0\n y o 0\n m 'MARKER' 'INTEND'\n z o 1\n"
      "BOUNDS\n LO b y 0\nENDATA";
  EXPECT_EQ(clean_summary(text), "min 1 z; int x; int y");
  ReadOptions options;
  options.ibm_integer_bounds = true;
  EXPECT_EQ(clean_summary(text, options), "min 1 z; x in [0, 1]; int x; int y");
}

TEST(MpsColumns, RepeatedEntriesAreSummed) {
  EXPECT_TRUE(warns_with(with_columns(" x a 2 b 1\n x a 4"), "second entry in row 'a'",
                         "min; a: 6 x in [-inf, 0]; b: 1 x in [-inf, 0]"));
  EXPECT_TRUE(warns_with(with_columns(" x obj 2 obj 1"), "second entry",
                         "min 3 x; a: in [-inf, 0]; b: in [-inf, 0]"));
}

TEST(MpsColumns, AColumnMayBeResumed) {
  EXPECT_TRUE(warns_with(with_columns(" x a 2\n y a 3\n x b 4 a 1"), "begun earlier",
                         "min; a: 3 x, 3 y in [-inf, 0]; b: 4 x in [-inf, 0]"));
}

TEST(MpsSets, TakeTheUsualForms) {
  const std::string head = "ROWS\n N o\nCOLUMNS\n x o 0\n y o 0\nSOS\n";
  EXPECT_EQ(clean_summary(head + " S2 SOS s 10\n SOS y 2\n SOS x 1\nENDATA"),
            "min; sos2 s@10: x 1, y 2");
  EXPECT_EQ(clean_summary(head + " S1 s\n x 1\n y 2\n S2 SOS t\n t x:3\n t y:4\nENDATA"),
            "min; sos1 s@1: x 1, y 2; sos2 t@2: x 3, y 4");
  EXPECT_TRUE(fails_with(head + " x 1\nENDATA", "must begin with its type"));
}

TEST(MpsErrors, NameTheirCauseAndPlace) {
  EXPECT_TRUE(fails_with(with_columns(" x a 1 cc 2"), "m:7:8: error: unknown row 'cc'"));
  EXPECT_TRUE(fails_with(with_columns(" x a"), "expected a number"));
  EXPECT_TRUE(fails_with(with_columns(" x a 1,5"), "decimal point"));
  EXPECT_TRUE(fails_with(with_columns(" x a nan"), "not a number"));
  EXPECT_TRUE(fails_with(with_columns(" x a 1e30"), "finite"));
  EXPECT_TRUE(fails_with(with_columns(" x a 1 b 2 obj 3"), "too many fields"));
  EXPECT_TRUE(fails_with(with_columns(" m 'MARKER' 'SOSORG'"), "'INTORG'"));
  EXPECT_TRUE(fails_with(with_bounds(" XX b x 1"), "unknown bound type 'XX'"));
  EXPECT_TRUE(fails_with(with_bounds(" UP b x"), "expected a number"));
  EXPECT_TRUE(fails_with(one_row_mps("Q", ""), "row type"));
  EXPECT_TRUE(fails_with(one_row_mps("L", "BOUND\n"), "unknown section 'BOUND'"));
  EXPECT_TRUE(fails_with(one_row_mps("L", "QUADOBJ\n x x 1\n"), "only linear"));
  EXPECT_TRUE(fails_with(one_row_mps("L", "CSECTION k 0 QUAD\n"), "conic"));
  EXPECT_TRUE(fails_with("ROWS\n N a\n L a\nENDATA", "already a row 'a'"));
  EXPECT_TRUE(
      fails_with("ROWS\n N a\nCOLUMNS\n x a 1\n", "m:4:7: error: the file ends without ENDATA"));
  EXPECT_TRUE(fails_with("max: x;", "expected an MPS section", in_format(Format::mps)));
}

TEST(MpsIndicators, NameARowAndABinaryColumn) {
  const auto with_indicators = [](const std::string& lines) {
    return with_columns(" x b 1\n on obj 1\nBOUNDS\n BV set on\nINDICATORS\n" + lines);
  };
  EXPECT_EQ(clean_summary(with_indicators(" IF b on 0")),
            "min 1 on; a: in [-inf, 0]; b: on = 0 -> 1 x in [-inf, 0]; on in [0, 1]; int on");
  EXPECT_TRUE(fails_with(with_indicators(" IF b x 1"), "12:7: error: 'x' switches"));
  EXPECT_TRUE(fails_with(with_indicators(" IF b on 0\n IF b on 1"), "already has an indicator"));
  EXPECT_TRUE(fails_with(with_indicators(" IF obj on 0"), "type N"));
  EXPECT_TRUE(fails_with(with_indicators(" IF b off 0"), "unknown column 'off'"));
  EXPECT_TRUE(fails_with(with_indicators(" b on 0"), "expected IF"));
}

}  // namespace
}  // namespace lp_solve
