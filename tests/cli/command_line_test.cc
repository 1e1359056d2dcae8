#include "cli/command_line.h"

#include <gtest/gtest.h>

#include "parse.h"

namespace lp_solve {
namespace {

TEST(CommandLine, TakesALevelAttachedSeparateOrLeftOut) {
  EXPECT_EQ(parse("-S4").printing.detail, Detail::sensitivity);
  EXPECT_EQ(parse("-S 4").printing.detail, Detail::sensitivity);
  EXPECT_EQ(parse("-S4 -S").printing.detail, Detail::variables);
  EXPECT_EQ(parse("-v 4.lp").files.model, "4.lp");
  EXPECT_EQ(parse("--compat 5.5 -s2 7 a.lp").files.model, "a.lp") << "7 is the count of passes";
}

TEST(CommandLine, TakesTheFileAnywhere) {
  EXPECT_EQ(parse("-S3 a.lp -max").files.model, "a.lp");
  EXPECT_EQ(parse("-- -S3").files.model, "-S3");
  EXPECT_EQ(parse("-").files.model, "");
  EXPECT_EQ(parse("<a.lp").files.model, "a.lp");
}

TEST(CommandLine, TakesNumbersInAnySpelling) {
  EXPECT_EQ(parse("-b -5").solver.search.objective_limit, -5);
  EXPECT_EQ(parse("-b +.5E1").solver.search.objective_limit, 5);
  EXPECT_EQ(parse("-b 1e30").solver.search.objective_limit, std::nullopt);
  EXPECT_EQ(parse("--digits=9").printing.digits, 9);
  EXPECT_EQ(parse("-timeout 0").solver.time_limit, infinity);
}

TEST(CommandLine, DoesNotDependOnWhereTheDefaultsAreChosen) {
  EXPECT_TRUE(parse("-presolve --textbook").solver.presolve);
  EXPECT_EQ(parse("-s0 --compat 5.5").solver.simplex.scaling.method, ScalingMethod::none);
  const ScalingOptions scaling = parse("-sp -s1 -t").solver.simplex.scaling;
  EXPECT_EQ(scaling.method, ScalingMethod::geometric);
  EXPECT_TRUE(scaling.powers_of_two);
}

TEST(CommandLine, TracesImplyTheTextbook) {
  for (const char* line : {"-d", "-t", "-I", "--textbook"}) {
    const Options solver = parse(line).solver;
    EXPECT_TRUE(!solver.presolve && solver.search.depth_first && solver.threads == 1) << line;
  }
}

TEST(CommandLine, OverridesTheEnvironment) {
  const Settings settings = parse("-S1", " -S3\t--digits 12 -wlp 'a b.lp' ");
  EXPECT_EQ(settings.printing.detail, Detail::objective);
  EXPECT_EQ(settings.printing.digits, 12);
  EXPECT_EQ(settings.files.written_models.at(0).path, "a b.lp");
  EXPECT_EQ(parse("--compat none", "--compat 5.5").dialect(), Dialect::standard);
}

TEST(CommandLine, NamesTheEnvironmentInItsErrors) {
  EXPECT_EQ(usage_error("3", "--digits"), "--digits must be followed by N (in LP_SOLVE_OPTIONS)");
  EXPECT_EQ(usage_error("", "a.lp"), "'a.lp' is not an option (in LP_SOLVE_OPTIONS)");
}

TEST(CommandLine, SuggestsTheNearestOption) {
  EXPECT_EQ(usage_error("-tmie"), "unknown option '-tmie'; the nearest is -time");
  EXPECT_EQ(usage_error("-parse"), "unknown option '-parse'; the nearest is -parse_only");
  EXPECT_EQ(usage_error("-json"), "unknown option '-json'; the nearest is --json");
  EXPECT_EQ(usage_error("--disable cuts,probe"),
            "--disable knows no technique 'probe'; the nearest is probing");
}

TEST(CommandLine, SuggestsNothingThatIsFarOffOrRefused) {
  for (const std::string word : {"--pdf", "-x", "-nosuch", "--quantum", "--relaxexclude", "---"}) {
    EXPECT_EQ(usage_error(word), "unknown option '" + word + "'; see lp_solve -h");
  }
  EXPECT_EQ(usage_error("-MAX"), "unknown option '-MAX'; the nearest is -max");
  EXPECT_EQ(usage_error("-persolv2"), "unknown option '-persolv2'; the nearest is -presolve");
}

TEST(CommandLine, ChecksXliOptionsOnlyIfAnXliWrites) {
  EXPECT_EQ(usage_error("-wxliopt -other -wlp f"), "");
  EXPECT_EQ(usage_error("-wxliopt -other -wxli xli_CPLEX f"),
            "-wxliopt needs -objconst or -noobjconst, not '-other'");
}

TEST(CommandLine, SaysWhatAnOptionNeeds) {
  EXPECT_EQ(usage_error("-e 0.5"), "-e needs a number above 0 and below 0.5, not '0.5'");
  EXPECT_EQ(usage_error("-B6"), "-B needs a whole number from 0 to 5, not '6'");
  EXPECT_EQ(usage_error("-wlp -S3"), "-wlp must be followed by FILE");
  EXPECT_EQ(usage_error("a.lp b.lp"), "two models are named, 'a.lp' and 'b.lp'");
  EXPECT_EQ(usage_error("-b \x1b"), "-b needs a number, not '\\x1b'");
}

TEST(CommandLine, RefusesBadOperands) {
  for (const char* line : {"-e 0",
                           "-e",
                           "-b nan",
                           "-gr inf",
                           "-b 1,5",
                           "-b 1x",
                           "-S8",
                           "-S3x",
                           "-S99999999999999999999",
                           "-s3",
                           "-improve4",
                           "-piv4",
                           "--digits 0",
                           "--digits 18",
                           "--digits=",
                           "--threads 0",
                           "--seed -1",
                           "--method barrier",
                           "--json=1",
                           "--compat 5",
                           "--completion fish",
                           "--disable ,",
                           "-timeout -1",
                           "-gr -1",
                           "-r 1.5",
                           "-n 0",
                           "--solutions 0",
                           "--node-limit 0",
                           "--work-limit -1",
                           "--keep a",
                           "--csv -i",
                           "--csv --explain",
                           "-wlp ''",
                           "-rxli xli_MathProg a.mod",
                           "-wxli xli_CPLEX",
                           "-wxli xli_CPLEX ''",
                           "-rparopt -x",
                           "--json -d",
                           "-stat --json",
                           "--json -plp",
                           "--json -wlp /dev/stdout",
                           "''"}) {
    EXPECT_NE(usage_error(line), "") << line;
  }
}

TEST(CommandLine, KnowsHowToReportAnErrorThatComesFirst) {
  Settings settings;
  Log nowhere(-1);
  EXPECT_THROW(read_settings(split_as_shell("-nosuch --json --compat 4.0"), "", settings, nowhere),
               UsageError);
  EXPECT_TRUE(settings.printing.json);
  EXPECT_EQ(settings.dialect(), Dialect::version_4_0);
}

}  // namespace
}  // namespace lp_solve
