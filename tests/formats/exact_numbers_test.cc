// With keep_exact_numbers, a model is the one that was written, to the last digit.
#include <array>
#include <optional>

#include "formats/nl/nl_file.h"
#include "lp_solve/model_error.h"
#include "lp_solve/write.h"
#include "model/exact_problem.h"
#include "model/number_site.h"
#include "reading.h"
#include "written_number.h"

namespace lp_solve {
namespace {

ReadOptions keeping_exact_numbers() {
  ReadOptions options;
  options.keep_exact_numbers = true;
  return options;
}

ExactProblem numbers_of(const Model& model) {
  validate(model);
  for (const ExactNumber& number : model.exact_numbers) {
    EXPECT_FALSE(is_datum(Rational(number.value))) << number.value;
  }
  return ExactProblem(model, model.exact_numbers);
}

ExactProblem read_numbers(const std::string& text) {
  return numbers_of(read_text(text, keeping_exact_numbers()));
}

void expect_fraction(const Rational& found, const Rational& expected) {
  EXPECT_EQ(found.get_str(), expected.get_str());
}

Rational first_entry(const ExactProblem& numbers, int col) {
  return numbers.matrix[Col{col}].empty() ? 0 : numbers.matrix[Col{col}].front().value;
}

// Such as "1/3 to none".
std::string span_of(const ExactBounds& bounds) {
  return (bounds.lower ? bounds.lower->get_str() : "none") + " to " +
         (bounds.upper ? bounds.upper->get_str() : "none");
}

std::string first_bounds(const std::string& text) {
  return span_of(read_numbers(text).col_bounds[Col{0}]);
}

constexpr std::string_view over_one = "1.00000000000000000001";
constexpr std::string_view over_one_fraction = "100000000000000000001/100000000000000000000";

// Puts a number just over 1 in place of each @, and its fraction in place of each %.
std::string with_long_one(std::string_view pattern) {
  std::string text;
  for (const char c : pattern) {
    text += c == '@' ? over_one : c == '%' ? over_one_fraction : std::string_view(&c, 1);
  }
  return text;
}

TEST(ExactNumbers, AreListedOnlyOnRequestAndOnlyIfNeeded) {
  const std::string text = "min: 0.1 x + 1e22 y; 3 x >= 1; 4 y <= 1; x + y <= 0.30000000000000004;";
  EXPECT_TRUE(read_text(text).exact_numbers.empty());
  const std::vector expected{
      NumberSite::bound(Col{0}, Side::lower).with("1/3"),
      NumberSite::bound(Row{0}, Side::upper).with("7500000000000001/25000000000000000")};
  EXPECT_EQ(read_text(text, keeping_exact_numbers()).exact_numbers, expected);
}

TEST(ExactNumbers, LpAgreesWithRationals) {
  Random random(6);
  for (int trial = 0; trial < 300; ++trial) {
    const WrittenSum left = random_written_sum(random, 2, 0, long_digit_count);
    const WrittenSum right = random_written_sum(random, 2, 0, long_digit_count);
    const WrittenNumber factor = random_written_number(random, long_digit_count);
    const WrittenNumber limit = random_written_number(random, long_digit_count);
    const Rational bound = limit.value / factor.value;
    if (abs(bound) >= 1e29) continue;
    // The labelled bound is a row until the end, so the row after it is renumbered.
    const std::string text = "min: 0 x + 0 y" + left.text + "; free x, y; b: " + factor.text +
                             " x = " + limit.text + "; 0 x + 0 y" + left.text +
                             " >= " + right.text + "; " + factor.text + " y = " + limit.text + ";";
    SCOPED_TRACE(text);
    const ExactProblem numbers = read_numbers(text);
    for (const int k : {0, 1}) {
      expect_fraction(numbers.cost[Col{k}], left.parts[k]);
      expect_fraction(first_entry(numbers, k), left.parts[k] - right.parts[k]);
      EXPECT_EQ(span_of(numbers.col_bounds[Col{k}]), span_of({bound, bound}));
    }
    expect_fraction(numbers.cost_offset, left.parts[2]);
    EXPECT_EQ(span_of(numbers.row_bounds[Row{0}]),
              span_of({Rational(right.parts[2] - left.parts[2]), std::nullopt}));
  }
}

TEST(ExactNumbers, CplexAgreesWithRationals) {
  Random random(7);
  for (int trial = 0; trial < 300; ++trial) {
    const WrittenSum sum = random_written_sum(random, 0, 0, long_digit_count);
    const WrittenNumber low = random_written_number(random, long_digit_count);
    const WrittenNumber high = random_written_number(random, long_digit_count);
    const std::string text = "Minimize\n0 x + 0 y" + sum.text + "\nSubject To\nr: " + low.text +
                             " <= 0 x + 0 y" + sum.text + " <= " + high.text + "\nBounds\n" +
                             low.text + " <= y <= " + high.text + "\nEnd\n";
    SCOPED_TRACE(text);
    const ExactProblem numbers = read_numbers(text);
    for (const int k : {0, 1}) {
      expect_fraction(numbers.cost[Col{k}], sum.parts[k]);
      expect_fraction(first_entry(numbers, k), sum.parts[k]);
    }
    expect_fraction(numbers.cost_offset, sum.parts[2]);
    EXPECT_EQ(span_of(numbers.row_bounds[Row{0}]),
              span_of({Rational(low.value - sum.parts[2]), Rational(high.value - sum.parts[2])}));
    EXPECT_EQ(span_of(numbers.col_bounds[Col{1}]), span_of({low.value, high.value}));
  }
}

TEST(ExactNumbers, MpsAgreesWithRationals) {
  Random random(8);
  for (int trial = 0; trial < 300; ++trial) {
    std::string text = "NAME\nROWS\n N cost\n E c\nCOLUMNS\n";
    std::array<Rational, 2> sums;
    const bool is_split = random.chance(0.5);
    for (int count = 0; count < 4; ++count) {
      const WrittenNumber number = random_written_number(random, long_digit_count);
      const int part = is_split ? count % 2 : count / 2;
      text += std::string(part_names[part]) + " cost " + number.text + " c " + number.text + '\n';
      sums[part] += number.value;
    }
    const WrittenNumber side = random_written_number(random, long_digit_count);
    const WrittenNumber range = random_written_number(random, long_digit_count);
    text += "RHS\n rhs c " + side.text + " cost " + side.text + "\nRANGES\n rng c " + range.text +
            "\nBOUNDS\n FX b x " + side.text + "\n UP b x " + range.text + "\nENDATA\n";
    SCOPED_TRACE(text);
    ReadOptions options = keeping_exact_numbers();
    options.negate_objective_constant = random.chance(0.5);
    const ExactProblem numbers = numbers_of(read_text(text, options));
    for (const int k : {0, 1}) {
      expect_fraction(numbers.cost[Col{k}], sums[k]);
      expect_fraction(first_entry(numbers, k), sums[k]);
    }
    expect_fraction(numbers.cost_offset, (options.negate_objective_constant ? -1 : 1) * side.value);
    const Rational far = side.value + range.value;
    EXPECT_EQ(span_of(numbers.row_bounds[Row{0}]),
              span_of({std::min(side.value, far), std::max(side.value, far)}));
    EXPECT_EQ(span_of(numbers.col_bounds[Col{0}]), span_of({side.value, range.value}));
  }
}

TEST(ExactNumbers, NlKeepsItsDigits) {
  const std::string text = with_long_one(
      "g3 1 1 0\n 1 1 1 0 0\n 0 0\n 0 0\n 0 0 0\n 0 0 0 1\n 0 0 0 0 0\n 1 1\n 0 0\n 0 0 0 0 0\n"
      "C0\nn@\nO0 0\nn@\nr\n0 1 3\nb\n2 @\nk0\nJ0 1\n0 @\nG0 1\n0 -@\n");
  const ExactProblem numbers = numbers_of(read_nl("m", ByteBuffer(text), {}, {}, true).model);
  const Rational value{std::string(over_one_fraction)};
  expect_fraction(numbers.cost[Col{0}], -value);
  expect_fraction(numbers.cost_offset, value);
  expect_fraction(first_entry(numbers, 0), value);
  EXPECT_EQ(span_of(numbers.col_bounds[Col{0}]), span_of({value, std::nullopt}));
  EXPECT_EQ(span_of(numbers.row_bounds[Row{0}]),
            span_of({Rational(1 - value), Rational(3 - value)}));
}

TEST(ExactNumbers, DecideWhichBoundHolds) {
  const std::pair<std::string_view, std::string_view> cases[] = {
      {"min: x; x >= 1; x >= @; x >= 1;", "% to none"},
      {"min: x; x <= @; x <= 1; x <= @;", "0 to 1"},
      {"min: x; x >= 1; c: x >= @; d: x >= 1;", "% to none"},
      {"min: x; x <= @; c: x <= 1;", "0 to 1"},
      {"min: x; 3 x >= 1; x >= 0.3333333333333333;", "1/3 to none"},
      {"min: ; bin x; x <= @;", "0 to 1"},
      {"min: x; x <= @; bin x;", "0 to 1"},
      {"Minimize\n x\nSubject To\nBounds\n x <= @\nBinary\n x\nEnd\n", "0 to 1"},
      {"Minimize\n x\nSubject To\nBounds\n x >= 1\nSemis\n x >= @\nEnd\n", "% to none"},
      {"NAME\nROWS\n N z\nCOLUMNS\n x z 1\nBOUNDS\n UP b x @\n UP b x 1\nENDATA\n", "0 to 1"}};
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(first_bounds(with_long_one(text)), with_long_one(expected)) << text;
  }
}

TEST(ExactNumbers, CrossingsAreNeitherMendedNorMissed) {
  for (const char* const text :
       {"min: x; 3 x >= 1; x <= 0.3333333333333333;", "min: x; 3 x >= 1; x <= 0.33333333333333326;",
        "min: x; 1.00000000000000000001 <= x + y <= 1;"}) {
    const Reading exact = try_reading(text, keeping_exact_numbers());
    ASSERT_EQ(exact.warnings.size(), 1) << text;
    EXPECT_TRUE(contains(exact.warnings.front(), "so the model is infeasible"));
    EXPECT_TRUE(try_reading(text).warnings.empty());
  }
}

TEST(ExactNumbers, LaterObjectivesKeepTheirs) {
  const std::vector expected{NumberSite::cost_offset(1).with(with_long_one("%")),
                             NumberSite::cost(Col{1}, 1).with(with_long_one("-%"))};
  for (const char* const text :
       {"min: x; then min: -@ y + @;",
        "Minimize multi-objectives\n a: Priority=2\n x\n b: Priority=1 Weight=@\n 1 - 2 y\n"
        " c: Priority=1\n @ y\nSubject To\nEnd\n"}) {
    EXPECT_EQ(read_text(with_long_one(text), keeping_exact_numbers()).exact_numbers, expected);
  }
}

TEST(ExactNumbers, SurviveStandInsAndNegation) {
  const ExactProblem folded = read_numbers(with_long_one(
      "Minimize\n objconst_term + @ x\nSubject To\n r: x - ~r_1 = 0\n s: x - @ ~r_2 = 0\n"
      "Bounds\n 1 <= ~r_1 <= @\n objconst_term = @\nEnd\n"));
  EXPECT_EQ(folded.cost.size(), 2);
  EXPECT_EQ(folded.cost[Col{0}].get_str(), over_one_fraction);
  EXPECT_EQ(folded.cost_offset.get_str(), over_one_fraction);
  EXPECT_EQ(span_of(folded.row_bounds[Row{0}]), with_long_one("1 to %"));

  const ExactProblem negated = read_numbers(
      with_long_one("* lp_solve: the objective below is negated, to make a minimum of a maximum\n"
                    "NAME\nROWS\n N z\nCOLUMNS\n x z -@\nENDATA\n"));
  EXPECT_EQ(negated.cost[Col{0}].get_str(), over_one_fraction);
}

TEST(ExactNumbers, WhatCannotBeKeptIsAnError) {
  const std::string mps = "NAME\nROWS\n N z\n L c\nCOLUMNS\n";
  const std::string too_long = "0." + repeated("3", 1001);
  const std::pair<std::string, std::string_view> cases[] = {
      {"min: 1e-400 x;", "m:1:6: error: this number is too near to zero"},
      {"min: x;\nx + y >= 1e-310;", "m:2:10: error: this number is too near to zero"},
      {"min: " + too_long + " x;", "m:1:6: error: this number has too many digits"},
      {"min: x;\n1e-200 * 1e-200 x >= 1;", "m:2:1: error: a number computed here is too near"},
      {"min: x;\n1e-200 (1e-200 x + y) >= 1;", "m:2:1: error: a number computed here is too near"},
      {"min: x;\n1e20 x >= 1e-300;", "m:2:1: error: a number computed here is too near"},
      {"min: x;\n0.001 x <= 1e28;", "m:2:1: error: a number computed here comes to 1e30"},
      {"min: 1 + 1" + repeated(" * 1e-300", 4) + " - 1;", "computed here has too many digits"},
      {"Minimize\n 1e-400 x\nSubject To\nEnd\n", "m:2:2: error: this number is too near"},
      {mps + " x c 1d-400\nENDATA\n", "m:6:6: error: this number is too near"},
      {mps + " x c 3e-308 c -2.9e-308\nENDATA\n", "m:6:13: error: a number computed here is too"},
      {mps + "RHS\n r c -9e29\nRANGES\n r c 9e29\nENDATA\n", "computed for 'c' comes to 1e30"}};
  for (const auto& [text, message] : cases) {
    EXPECT_TRUE(fails_with(text, message, keeping_exact_numbers()));
    EXPECT_EQ(try_reading(text).error, "");
  }
  EXPECT_EQ(first_bounds("min: x; x >= 0e-400; x <= 1." + repeated("0", 2000) + ";"), "0 to 1");
}

TEST(ExactNumbers, WritersKeepThemOrRefuse) {
  const Model kept = read_text("min: 0.30000000000000004 x + 1e-40 y;", keeping_exact_numbers());
  EXPECT_EQ(kept.exact_numbers.size(), 2);
  EXPECT_EQ(read_text(write_text(kept), keeping_exact_numbers()).exact_numbers, kept.exact_numbers);
  EXPECT_THROW(write_text(read_text("min: x; 3 x >= 1;", keeping_exact_numbers())), WriteError);
}

TEST(ExactNumbers, FromAProgramAreValidated) {
  Model model = read_text("min: x + 0 y; 3 x >= 1; x + 0 y <= 1;");
  const NumberSite bound = NumberSite::bound(Col{0}, Side::lower);
  model.exact_numbers = {bound.with("1/3")};
  EXPECT_NO_THROW(validate(model));
  const std::vector<ExactNumber> faulty[] = {{bound.with("1/3"), bound.with("1/3")},
                                             {bound.with("1/4")},
                                             {bound.with("2/6")},
                                             {bound.with("1/0")},
                                             {bound.with("-1/-3")},
                                             {bound.with("01/3")},
                                             {bound.with("")},
                                             {NumberSite::bound(Col{2}, Side::lower).with("1/3")},
                                             {NumberSite::bound(Col{0}, Side::upper).with("1")},
                                             {NumberSite::entry(Row{0}, Col{1}).with("1")},
                                             {NumberSite::cost(Col{1}).with("0")},
                                             {NumberSite::cost(Col{0}, 1).with("1")}};
  for (const std::vector<ExactNumber>& numbers : faulty) {
    model.exact_numbers = numbers;
    EXPECT_THROW(validate(model), ModelError) << numbers.front().value;
  }
}

}  // namespace
}  // namespace lp_solve
