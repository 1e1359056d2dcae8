#include "formats/companions/companions.h"

#include "lp_solve/write.h"
#include "reading.h"

namespace lp_solve {
namespace {

using enum BasisStatus;

Source source_of(std::string_view text) { return {"m", ByteBuffer(text)}; }

Model companion_model() {
  return read_text(
      "min: x + y + z + a_long_name; cap: x + y <= 4; 1 <= y + z <= 3; x + z >= 1; z <= 2;");
}

std::string basis_error(std::string_view text) {
  try {
    read_basis(source_of(text), companion_model());
  } catch (const ReadError& error) {
    return error.what();
  }
  return "no error";
}

TEST(BasisFile, TellsARowsSideByItsSlack) {
  const Basis basis{{basic, basic, at_upper, at_lower}, {at_upper, at_upper, basic}};
  const std::string text = basis_text(companion_model(), basis);
  EXPECT_EQ(text,
            "NAME           Rows 3 Cols 4\n"
            " XL x         cap     \n"
            " XU y         R2      \n"
            " UL z       \n"
            "ENDATA\n");
  EXPECT_EQ(read_basis(source_of(text), companion_model()), basis);
}

TEST(BasisFile, TakesCutNamesEitherDialectAndNoInfiniteSide) {
  const Basis expected{{basic, at_lower, at_lower, basic}, {at_upper, basic, at_lower}};
  EXPECT_EQ(read_basis(source_of("* note\nNAME\n XU a_long_n cap\n XL x r_3\n UL y\nENDATA"),
                       companion_model()),
            expected);
}

TEST(BasisFile, KeepsNamesWithBlanks) {
  Model model;
  model.add_column(1, 0, infinity, {{model.add_row(1, infinity), 1}});
  model.col_names.push_back("MY X");
  model.row_names.push_back("MY ROW");
  const Basis basis{{basic}, {at_lower}};
  EXPECT_EQ(read_basis(source_of(basis_text(model, basis)), model), basis);
}

TEST(BasisFile, MustDescribeABasis) {
  EXPECT_TRUE(contains(basis_error(" XL w cap\nENDATA"), "m:1:5: error: unknown column 'w'"));
  EXPECT_TRUE(contains(basis_error(" XL x top\nENDATA"), "unknown row 'top'"));
  EXPECT_TRUE(contains(basis_error(" XL x cap\n XL y cap\nENDATA"), "already left"));
  EXPECT_TRUE(contains(basis_error(" XL x cap\n UL x\nENDATA"), "already basic"));
  EXPECT_TRUE(contains(basis_error(" BS x\nENDATA"), "expected XL"));
  EXPECT_TRUE(contains(basis_error(" XL x cap\n"), "without ENDATA"));
  EXPECT_THROW(basis_text(companion_model(), {}), WriteError);
}

std::vector<Entry<Col>> start_of(std::string_view text, int expected_warnings = 0) {
  int warnings = 0;
  auto start =
      read_start(source_of(text), companion_model(), [&](std::string_view) { ++warnings; });
  EXPECT_EQ(warnings, expected_warnings);
  return start;
}

TEST(StartFile, MayBeNameValueLines) {
  const std::vector<Entry<Col>> expected{{Col{0}, 1}, {Col{2}, -2.5}};
  EXPECT_EQ(start_of("# note\nz = -2.5\n\n  x\t1\n"), expected);
  EXPECT_EQ(start_of("x 1\nw 2\ny many\ny inf\nz -2.5", 3), expected);
}

TEST(StartFile, MayBeTheLastSolutionOfEarlierOutput) {
  const std::string solution =
      "\nValue of objective function: 3\n\nActual values of the variables:\n";
  EXPECT_EQ(start_of(solution + "x 9\n" + solution +
                     "y    3\n\nActual values of the constraints:\ncap 3\n"),
            (std::vector<Entry<Col>>{{Col{1}, 3}}));
}

TEST(StartFile, MayBeJsonOutput) {
  EXPECT_EQ(start_of(R"({"model": {"name": "x", "variables": 4},
                         "variables": [{"name": "y", "value": 3, "dual_limits": [0, 1]}, {"name": "z", "value": 1}],
                         "rows": [{"name": "x", "value": 7}]})"),
            (std::vector<Entry<Col>>{{Col{1}, 3}, {Col{2}, 1}}));
}

TEST(ParameterFile, GivesTheKeysOfOneSection) {
  const Source source =
      source_of("[Other]\nbad\n[default]\n;off=1\n EpsInt = 1e-7 ; note\nrule=A + B\n");
  const std::vector<Parameter> parameters = read_parameters(source, "Default");
  ASSERT_EQ(parameters.size(), 2);
  EXPECT_EQ(parameters[0].key, "epsint");
  EXPECT_EQ(parameters[0].value, "1e-7");
  EXPECT_EQ(parameters[0].line, 5);
  EXPECT_EQ(parameters[1].value, "A + B");
  EXPECT_THROW(read_parameters(source, "Other"), ReadError);
  EXPECT_THROW(read_parameters(source, "Missing"), ReadError);
}

TEST(ParameterFile, KeepsItsOtherSections) {
  const std::vector<Parameter> parameters{{"a", "1"}};
  EXPECT_EQ(parameter_text(parameters, "B", ""), "[B]\na=1\n");
  EXPECT_EQ(parameter_text(parameters, "B", "[A]\nx=1\n\n[b]\nold=2\n[C]\ny=3"),
            "[A]\nx=1\n\n[B]\na=1\n\n[C]\ny=3\n");
}

}  // namespace
}  // namespace lp_solve
