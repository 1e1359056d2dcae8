// Where files in 5.5's dialect depart from 5.5's bytes. tests/cli/cases/written55 has the bytes.
#include "formats/writing/layout_5_5.h"

#include "lp_solve/write.h"
#include "reading.h"

namespace lp_solve {
namespace {

// Also checks that the text reads back as the same problem.
std::string text_5_5(const Model& model, OutputFormat format) {
  WriteOptions options;
  options.format = format;
  options.dialect = Dialect::version_5_5;
  std::string text = write_text(model, options);
  const Model back = read_text(text, in_dialect(options.dialect));
  EXPECT_TRUE(static_cast<const Problem&>(back) == model && back.sense == model.sense) << text;
  return text;
}

std::string text_5_5(std::string_view model, OutputFormat format) {
  return text_5_5(read_text(model, in_dialect(Dialect::version_5_5)), format);
}

// The texts on the right were recorded from 5.5.2.5.
TEST(Layout55, SpellsMpsNumbersInTwelveCharacters) {
  for (const auto& [value, text] :
       std::initializer_list<std::pair<double, std::string_view>>{{0, "0.0000000000"},
                                                                  {-12345.678, "-12345.67800"},
                                                                  {9.99999999999, "10.000000000"},
                                                                  {-1e9, " -1000000000"},
                                                                  {1e11, "100000000000"},
                                                                  {-1e11, "-1.000000E11"},
                                                                  {999999999999.5, "1.0000000E12"},
                                                                  {9.99999999e-5, "1.0000000E-4"},
                                                                  {-1.5e-10, "-1.50000E-10"},
                                                                  {infinity, "1.0000000E30"}}) {
    EXPECT_EQ(mps_number_5_5(value, /*is_coefficient=*/false), text);
  }
}

TEST(Layout55, KeepsEveryDigit) {
  EXPECT_TRUE(contains(text_5_5("min: 0.1234567890123 x + 1e12 y;", OutputFormat::lp),
                       "min: +0.1234567890123 x +1e+12 y;"));
  EXPECT_TRUE(contains(text_5_5("min: 0.1234567890123 x;", OutputFormat::free_mps),
                       "R0        0.1234567890123\n"));
  EXPECT_TRUE(contains(text_5_5("min: 0.33333333333 x;", OutputFormat::fixed_mps),
                       "R0        .33333333333\n"));
  EXPECT_TRUE(contains(text_5_5("min: ; 1e-20 <= x + y <= 1;", OutputFormat::free_mps),
                       "R1        0.99999999999999999999\n"));
}

TEST(Layout55, KeepsAColumnWithNoEntries) {
  EXPECT_TRUE(contains(text_5_5("min: x + 0 y + 0 z; z <= 1;", OutputFormat::lp), "+x +0 y;"));
  EXPECT_TRUE(contains(text_5_5("min: 0 y;", OutputFormat::fixed_mps), "R0        0.0000000000\n"));
}

TEST(Layout55, GivesEachShortRowALabelOfItsOwn) {
  const std::string text =
      text_5_5("min: x + y; 0 x + 0 y >= -1; x + x >= 1; R2: x + y >= 2;", OutputFormat::lp);
  EXPECT_TRUE(contains(text, "R1: 0 x >= -1;\nR4: +2 x >= 1;\nR2: +x +y >= 2;\n"));
}

TEST(Layout55, KeepsAMaximumAndItsConstant) {
  EXPECT_TRUE(contains(text_5_5("max: x + 5;", OutputFormat::free_mps), "R0        5.0000000000"));
  EXPECT_TRUE(text_5_5("max: x + 5;", OutputFormat::fixed_mps).starts_with("* lp_solve: "));
}

TEST(Layout55, KeepsEveryKindOfBound) {
  for (const char* bounds : {"", "x = 0;", "x = 3;", "x <= 1;", "x <= -3;", "x >= -1e30;",
                             "-2 <= x <= 0;", "-1e30 <= x <= -1;", "x >= 2; x <= 1;"}) {
    for (const char* kind : {"", "int x;", "sec x;", "int x; sec x;"}) {
      Model model = read_text(std::string("min: x;") + bounds + kind);
      text_5_5(model, OutputFormat::lp);
      text_5_5(model, OutputFormat::free_mps);
      model.col_names = {};
      model.col_names.push_back("a b");  // only the fixed columns can tell what this is
      text_5_5(model, OutputFormat::fixed_mps);
    }
  }
}

TEST(Layout55, KeepsWeightsAndPrioritiesThat55WouldMisread) {
  EXPECT_TRUE(
      contains(text_5_5("min: x + y; sos a: x:5, y:6 <= 1:7; b: x:1 <= 1:8;", OutputFormat::lp),
               "a: x:5,y:6 <= 1:7;\nb: x:1 <= 1:8;\n"));
}

TEST(Layout55, KeepsRowsApartThatAreAlikeInEightCharacters) {
  EXPECT_TRUE(
      contains(text_5_5("min: x; capacity1: x >= 1; capacity2: x >= 2;", OutputFormat::fixed_mps),
               " G  R1      \n G  R2      \n"));
}

TEST(Layout55, KeepsMarkerNamesWithinTheirField) {
  Model model;
  for (int k = 0; k <= 10'001; ++k) model.is_integer[model.add_column(1, 0, 1)] = k % 2 == 1;
  EXPECT_FALSE(contains(text_5_5(model, OutputFormat::fixed_mps), "MARK10000"));
  EXPECT_TRUE(contains(text_5_5(model, OutputFormat::free_mps), "    MARK10000  'MARKER'"));
}

}  // namespace
}  // namespace lp_solve
