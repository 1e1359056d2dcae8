// The arithmetic of the readers is exact, and is rounded once.
#include <cmath>

#include "reading.h"
#include "written_number.h"

namespace lp_solve {
namespace {

double first_row_entry(const Model& model, int col) {
  return model.matrix[Col{col}].empty() ? 0 : model.matrix[Col{col}][0].value;
}

void expect_objective(const Model& model, const WrittenSum& sum) {
  for (const int k : {0, 1}) EXPECT_EQ(model.cost[Col{k}], nearest_double(sum.parts[k]));
  EXPECT_EQ(model.cost_offset, nearest_double(sum.parts[2]));
}

TEST(ExactLp, TermsCancel) {
  EXPECT_EQ(clean_summary("min: x; c1: 0.1 x + 0.2 x - 0.3 x >= 1;"), "min 1 x; c1: in [1, inf]");
  EXPECT_EQ(clean_summary("max: x; c1: 0.1 x + 0.2 x + y <= 0.3 x + 1;"),
            "max 1 x; c1: 1 y in [-inf, 1]");
  EXPECT_EQ(clean_summary("min: 1e20 x + 0.1 x - 1e20 x + 1e29 + 1e-300 - 1e29;"),
            "min 0.1 x, 1e-300");
  EXPECT_EQ(clean_summary("min: 0.30000000000000004 x - 0.3 x;"), "min 4e-17 x");
}

TEST(ExactLp, ProductsAndBounds) {
  EXPECT_EQ(clean_summary("min: 0.1 (3 x + 0.7) + (7.9 + 11.3) y + 3 * 0.1 z;"),
            "min 0.3 x, 19.2 y, 0.3 z, 0.07");
  EXPECT_EQ(clean_summary("min: ; 0.1 x <= 0.3; 3 x >= 2; c: -0.1 y >= -0.7; c: <= -0.3;"),
            "min; x in [0.6666666666666666, 3]; y in [3, 7]");
}

TEST(ExactLp, RowsAgreeWithRationals) {
  Random random(2);
  for (int trial = 0; trial < 500; ++trial) {
    const WrittenSum left = random_written_sum(random, 2);
    const WrittenSum right = random_written_sum(random, 2);
    const std::string text =
        "min: 0 x + 0 y" + left.text + "; 0 x + 0 y" + left.text + " >= " + right.text + ";";
    SCOPED_TRACE(text);
    const Model model = read_text(text);
    expect_objective(model, left);
    for (const int k : {0, 1}) {
      EXPECT_EQ(first_row_entry(model, k), nearest_double(left.parts[k] - right.parts[k]));
    }
    EXPECT_EQ(model.row_lower[Row{0}], nearest_double(right.parts[2] - left.parts[2]));
  }
}

TEST(ExactLp, BoundsAgreeWithRationals) {
  Random random(3);
  for (int trial = 0; trial < 300; ++trial) {
    const WrittenSum factor = random_written_sum(random, 1, 2);
    const WrittenSum shift = random_written_sum(random, 1, 2);
    const WrittenSum limit = random_written_sum(random, 1, 2);
    if (factor.parts[2] == 0) continue;
    const std::string term = "(" + factor.text + ") x";
    const std::string body = term + shift.text;
    const double expected = nearest_double((limit.parts[2] - shift.parts[2]) / factor.parts[2]);
    if (std::abs(expected) >= 1e30) continue;
    for (const std::string& relation :
         {body + " = " + limit.text, "c: " + limit.text + " = " + body,
          "c: " + limit.text + " <= " + body + " <= " + limit.text,
          "c: " + body + " >= " + limit.text + "; c: <= " + limit.text + " - (" + shift.text +
              ")"}) {
      const Model model = read_text("min: x; free x; " + relation + ";");
      EXPECT_EQ(model.col_lower[Col{0}], expected) << relation;
      EXPECT_EQ(model.col_upper[Col{0}], expected) << relation;
    }
  }
}

TEST(ExactLp, LongChainsStayCheap) {
  EXPECT_EQ(clean_summary("min: 1e29 x" + repeated(" + 1e-300 x", 20000) + " - 1e29 x;"),
            "min 2e-296 x");
  EXPECT_EQ(clean_summary("min: 1 + 1" + repeated(" * 1e-300", 20000) + ";"), "min 1");
  const std::string deep =
      repeated("1.00000000000001 (y + ", 256) + repeated("x + ", 5000) + "1" + repeated(")", 256);
  EXPECT_EQ(clean_summary("min: ; " + deep + " >= " + deep + ";"), "min; in [0, inf]");

  const Model model = read_text("min: 1" + repeated(" * 1.0000001", 20000) + " x;");
  EXPECT_NEAR(model.cost[Col{0}], std::exp(20000 * std::log1p(1e-7)), 1e-15);
}

TEST(ExactLp, OverflowIsAnError) {
  const std::string huge = repeated("1e29 (y + ", 30) + "x" + repeated(")", 30);
  EXPECT_TRUE(fails_with("min: " + huge + " + x - " + huge + ";", "infinite coefficient"));
  EXPECT_TRUE(fails_with("min: 9e29 + 0.1 + 1e29;", "m:1:19: error: an infinite value"));
  EXPECT_TRUE(fails_with("min: (1e20 + 0.1) * 1e10 x;", "must be finite"));
}

TEST(ExactCplex, RowsAgreeWithRationals) {
  Random random(4);
  for (int trial = 0; trial < 300; ++trial) {
    const WrittenSum sum = random_written_sum(random, 0);
    const WrittenNumber limit = random_written_number(random);
    const std::string text = "Minimize\n0 x + 0 y" + sum.text + "\nSubject To\n0 x + 0 y" +
                             sum.text + " >= " + limit.text + "\nEnd\n";
    SCOPED_TRACE(text);
    const Model model = read_text(text);
    expect_objective(model, sum);
    for (const int k : {0, 1}) EXPECT_EQ(first_row_entry(model, k), nearest_double(sum.parts[k]));
    EXPECT_EQ(model.row_lower[Row{0}], nearest_double(limit.value - sum.parts[2]));
  }
}

TEST(ExactCplex, RangesAndStandIns) {
  EXPECT_EQ(clean_summary("Minimize\n x\nSubject To\n r: 0.3 <= x + 0.1 <= 0.8\nEnd\n"),
            "min 1 x; r: 1 x in [0.2, 0.7]");
  EXPECT_EQ(clean_summary("Minimize\n x + 1e20 objconst_term + 0.1 objconst_term - 3e20 + 0.4\n"
                          "Subject To\n r: x - ~r_1 + 1e20 = 0.1\n s: x - ~r_2 = 0.1\n"
                          "Bounds\n ~r_1 >= 1e20\n 0.2 <= ~r_2 <= 0.7\n objconst_term = 3\nEnd\n"),
            "min 1 x, 0.7; r: 1 x in [0.1, inf]; s: 1 x in [0.3, 0.8]");
}

TEST(ExactMps, RepeatedEntriesAndRangesAgreeWithRationals) {
  Random random(5);
  for (int trial = 0; trial < 300; ++trial) {
    std::string text = "NAME\nROWS\n N cost\n E c\nCOLUMNS\n x c 0\n y c 0\n";
    WrittenSum sum;
    for (int count = 0; count < 8; ++count) {
      const WrittenNumber number = random_written_number(random);
      const int part = random.below(2);  // a change splits the column
      text += std::string(part_names[part]) + " cost " + number.text + " c " + number.text + '\n';
      sum.parts[part] += number.value;
    }
    const WrittenNumber side = random_written_number(random);
    const WrittenNumber range = random_written_number(random);
    text += "RHS\n rhs c " + side.text + "\nRANGES\n rng c " + range.text + "\nENDATA\n";
    SCOPED_TRACE(text);
    const Model model = read_text(text);
    expect_objective(model, sum);
    for (const int k : {0, 1}) EXPECT_EQ(first_row_entry(model, k), nearest_double(sum.parts[k]));
    EXPECT_EQ((range.value < 0 ? model.row_lower : model.row_upper)[Row{0}],
              nearest_double(side.value + range.value));
  }
}

TEST(ExactMps, SplitColumnsAreRoundedOnce) {
  EXPECT_EQ(try_reading("NAME\nROWS\n N cost\n E c\nCOLUMNS\n x c 1e20 cost 1e20\n"
                        " x c 0.1 cost 0.1\n y c 1\n x c -1e20 cost -1e20\nENDATA\n")
                .summary,
            "min 0.1 x; c: 0.1 x, 1 y in [0, 0]");
}

}  // namespace
}  // namespace lp_solve
