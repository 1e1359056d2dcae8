#include "cli/parameters.h"

#include <gtest/gtest.h>

#include <cstdio>

#include "parse.h"

namespace lp_solve {
namespace {

std::string as_text(const std::vector<Parameter>& parameters) {
  std::string text;
  for (const Parameter& parameter : parameters)
    text += parameter.key + '=' + parameter.value + '\n';
  return text;
}

std::string error_from(const char* key, const char* value) {
  Settings settings;
  try {
    apply_parameters({{key, value, 7}}, "p.ini", settings);
  } catch (const ReadError& error) {
    return error.what();
  }
  return "";
}

TEST(Parameters, ReadBackAsTheyWereWritten) {
  for (const char* line :
       {"", "--textbook", "-s2 -sp -sl -si -piv3 -prim -improve3 -r 9 -B3 -ca",
        "-e 0.1 -ga 2 -gr 0.3 -epsb 1e-9 -trej 0 -f -o 4 -b -5 -timeout 6 -v5 -i -ip"}) {
    const std::vector<Parameter> written = parameters_of(parse(line));
    std::vector<Parameter> uncommented = written;
    for (Parameter& parameter : uncommented) std::erase(parameter.key, ';');
    Settings settings;
    apply_parameters(uncommented, "p.ini", settings);
    EXPECT_EQ(as_text(parameters_of(settings)), as_text(written)) << line;
  }
}

TEST(Parameters, AreWrittenInTheWordsOfRelease5) {
  const std::string text = as_text(parameters_of(parse("-s1 -sp -improve3 -timeout 5")));
  for (const char* line : {"\nscaling=SCALE_GEOMETRIC + SCALE_POWER2\n",
                           "\nimprove=IMPROVE_SOLUTION\n", "\n;timeout=5\n", "\nepsint=1e-06\n"}) {
    EXPECT_NE(text.find(line), std::string::npos) << line << "is not in\n" << text;
  }
}

TEST(Parameters, MayAskForPreciseValues) {
  Settings settings;
  apply_parameters({{"print_sol", "PRECISION"}}, "p.ini", settings);
  EXPECT_TRUE(settings.printing.precise);
}

TEST(Parameters, MayNameInternalsThatWeLack) {
  Settings settings;
  apply_parameters({{"pivoting", "pricer_dantzig+PRICE_ADAPTIVE"},
                    {"negrange", "-1e+06"},
                    {"obj_bound", "-1e+30"},
                    {"epsint", "1e-007"}},
                   "p.ini", settings);
  EXPECT_EQ(settings.solver.simplex.pricing, PricingRule::dantzig);
  EXPECT_EQ(settings.solver.search.objective_limit, std::nullopt);
  EXPECT_EQ(settings.solver.search.integer_tolerance, 1e-7);
}

TEST(Parameters, ThatAreWrongNameTheirLine) {
  EXPECT_EQ(error_from("epsilon", "1"), "p.ini:7:1: error: unknown parameter 'epsilon'");
  EXPECT_EQ(error_from("pivoting", "DEVEX"),
            "p.ini:7:1: error: 'DEVEX' is not a value of pivoting");
  EXPECT_EQ(error_from("epsint", "0.7"),
            "p.ini:7:1: error: epsint needs a number above 0 and below 0.5, not '0.7'");
  EXPECT_NE(error_from("epsint", ""), "");
  EXPECT_NE(error_from("epsint", "0.1 + 0.2"), "");
}

TEST(Parameters, OverrideTheTextbookAndYieldToOptions) {
  const std::string path = testing::TempDir() + "lp_solve_parameters_test.ini";
  replace_file(path, "[Default]\nepsint=0.1\nepsb=0.2\ntrace=1\nscaling=SCALE_GEOMETRIC\n");
  const Options solver = parse("-e 0.3 -rpar " + path).solver;
  std::remove(path.c_str());
  EXPECT_EQ(solver.search.integer_tolerance, 0.3);
  EXPECT_EQ(solver.simplex.primal_tolerance, 0.2);
  EXPECT_EQ(solver.simplex.scaling.method, ScalingMethod::geometric);
  EXPECT_FALSE(solver.presolve);
}

}  // namespace
}  // namespace lp_solve
