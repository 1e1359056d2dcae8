#include <algorithm>
#include <cmath>
#include <tuple>

#include "lp_solve/write.h"
#include "reading.h"
#include "util/random.h"

namespace lp_solve {
namespace {

constexpr std::string_view model_to_write =
    "max: 3 x - y + 10; cap: x + 2 y + z <= 8; -1 <= x - z <= 2.5; y <= 4; z >= -1e30; int x;";

struct Written {
  std::string text;
  std::string warnings;
};

Written written(const Model& model, OutputFormat format, WriteOptions options = {}) {
  Written result;
  options.format = format;
  options.on_warning = [&](std::string_view warning) {
    result.warnings.append(warning).append("\n");
  };
  result.text = write_text(model, options);
  return result;
}

TEST(LpWriter, HasTheLayoutOfRelease55) {
  EXPECT_EQ(written(read_text(model_to_write), OutputFormat::lp).text, R"(/* Objective function */
max: +3 x -y +10;

/* Constraints */
cap: +x +2 y +z <= 8;
-1 <= +x -z <= 2.5;

/* Variable bounds */
y <= 4;
z >= -Inf;

/* Integer definitions */
int x;
)");
}

TEST(LpWriter, KeepsARowOfOneVariableARow) {
  const Model model = read_text("min: x; x + x >= 4;");
  EXPECT_TRUE(contains(written(model, OutputFormat::lp).text, "\n+2 x +0 x >= 4;"));
  WriteOptions options;
  options.dialect = Dialect::version_5_5;
  EXPECT_TRUE(contains(written(model, OutputFormat::lp, options).text, "\nR1: +2 x >= 4;"));
}

TEST(LpWriter, KeepsTheModelsNameInsideItsComment) {
  Model model = read_text("min: x;");
  model.name = "*/ max: y;\n/*";
  EXPECT_EQ(clean_summary(written(model, OutputFormat::lp).text), "min 1 x");
}

TEST(MpsWriter, CutsAModelsNameToWhatCanBeRead) {
  Model model = read_text("min: x;");
  model.name = std::string(1023, '\x01') + "abcµ";  // the escapes take four bytes each
  const auto [text, warnings] = written(model, OutputFormat::free_mps);
  EXPECT_TRUE(read_text(text).name.ends_with("\\x01abc"));
  EXPECT_EQ(warnings, "<text>: warning: the model's name is cut short\n");
}

TEST(MpsWriter, NegatesAMaximumInTheFixedLayout) {
  EXPECT_EQ(written(read_text(model_to_write), OutputFormat::fixed_mps).text,
            R"(* lp_solve: the objective below is negated, to make a minimum of a maximum
NAME
ROWS
 N  R0
 L  cap
 G  R2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x         R0        -3             cap       1
    x         R2        1
    MARKER    'MARKER'                 'INTEND'
    y         R0        1              cap       2
    z         cap       1              R2        -1
RHS
    RHS       R0        -10            cap       8
    RHS       R2        -1
RANGES
    RGS       R2        3.5
BOUNDS
 PL BND       x
 UP BND       y         4
 FR BND       z
ENDATA
)");
}

TEST(MpsWriter, NegatesTheConstantOnRequest) {
  WriteOptions options;
  options.negate_objective_constant = true;
  EXPECT_TRUE(contains(written(read_text("min: x + 7;"), OutputFormat::free_mps, options).text,
                       "RHS       R0        -7\n"));
}

TEST(MpsWriter, SaysWhatItCannotHold) {
  const Model model = read_text("min: 0.12345678901234 rather_long;");
  const Written fixed = written(model, OutputFormat::fixed_mps);
  EXPECT_TRUE(contains(fixed.warnings, "'rather_long', which is written as 'C1'"));
  EXPECT_TRUE(contains(fixed.warnings, "rounded"));
  EXPECT_EQ(written(model, OutputFormat::free_mps).warnings, "");
  EXPECT_THROW(written(read_text("min: ; 2 <= x + y <= 1;"), OutputFormat::free_mps), WriteError);
}

TEST(MpsWriter, GivesBothLimitsOfARangeExactly) {
  Model model = read_text("min: ; 1 <= x + y <= 2;");
  Random random(1);
  const auto limit = [&] {
    return random.chance(0.5) ? random.integer(-20, 20) / 10.0
                              : std::ldexp(random.real(-1, 1), random.integer(-70, 70));
  };
  for (int trial = 0; trial < 2000; ++trial) {
    std::tie(model.row_lower[Row{0}], model.row_upper[Row{0}]) = std::minmax({limit(), limit()});
    model.row_relations[Row{0}] = random.chance(0.5) ? Relation::at_most : Relation::at_least;
    const std::string text = written(model, OutputFormat::free_mps).text;
    const Model back = read_text(text);
    ASSERT_TRUE(back.row_lower == model.row_lower && back.row_upper == model.row_upper) << text;
  }
}

TEST(CplexWriter, UsesStandInsForRangesAndTheConstant) {
  EXPECT_EQ(written(read_text(model_to_write), OutputFormat::cplex_lp).text, R"(Maximize
  +3 x -y +objconst_term
Subject To
 cap: +x +2 y +z <= 8
  +x -z -~r_2 = 0
Bounds
 0 <= y <= 4
 z free
 -1 <= ~r_2 <= 2.5
 objconst_term = 10
Generals
 x
End
)");
}

TEST(WrittenNames, StayCloseAndDistinct) {
  const Model model = read_text("min\n a(1) + a_1_ + b(1) + ~c\nst\nend");
  EXPECT_TRUE(contains(written(model, OutputFormat::lp).text, "min: +C_a_1_ +a_1_ +b_1_ +C_~c;"));
}

TEST(WrittenNames, KeepOnlyTheSubscriptsThatTheLpFormatReads) {
  Model model = read_text("min: a + b + c + d + e + f + g;");
  model.col_names = {};
  for (const char* name : {"p<1>", "p<2", "p<>", "p<a/>", "p<3>4", "<5>", "infinite"}) {
    model.col_names.push_back(name);
  }
  const std::string text = written(model, OutputFormat::lp).text;
  EXPECT_TRUE(contains(text, "min: +p<1> +p_2 +p__ +p_a/_ +p_3_4 +C__5_ +C_infinite;"));
  EXPECT_EQ(read_text(text).col_names[Col{0}], "p<1>");
}

TEST(WrittenNames, KeepALabelButNoVariableNamedInf) {
  Model model = read_text("min: a + b; INf: a + b >= 1;");
  model.col_names = {};
  for (const char* name : {"inf", "Infinity"}) model.col_names.push_back(name);
  EXPECT_TRUE(contains(written(model, OutputFormat::lp).text, "\nINf: +C_inf +C_Infinity >= 1;"));
}

TEST(Writers, TakeAModelWithNoColumns) {
  const Model model = read_text("min: 5; c: 0 >= -1; -2 <= 0 <= 3;");
  for (const OutputFormat format : {OutputFormat::lp, OutputFormat::fixed_mps,
                                    OutputFormat::free_mps, OutputFormat::cplex_lp}) {
    const std::string text = written(model, format).text;
    EXPECT_TRUE(static_cast<const Problem&>(try_reading(text).model) == model) << text;
  }
}

}  // namespace
}  // namespace lp_solve
