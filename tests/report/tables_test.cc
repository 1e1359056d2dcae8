#include <gtest/gtest.h>

#include "report/model_statistics.h"
#include "report/model_table.h"
#include "report/sections.h"

namespace lp_solve {
namespace {

Style style_of(const Model& model, Dialect dialect) {
  return {dialect, Labels(model, dialect), NumberFormat(dialect)};
}

TEST(ModelTable, ShowsRangesAndMissingBounds) {
  Model model;
  const Row row = model.add_row(2, 9);
  model.add_column(1, -infinity, infinity, {{row, 3}});
  model.add_column(0, -1, 4);
  Output out;
  print_model_table(out, model, style_of(model, Dialect::standard));
  EXPECT_EQ(out.pending(),
            "\nModel name: lp\n"
            "                C1       C2 \n"
            "Minimize         1        0 \n"
            "r_1              3        0 <=        9  lowbo =        2\n"
            "Type          Real     Real \n"
            "upbo       Infinite       4 \n"
            "lowbo     -Infinite      -1 \n");
}

TEST(ModelStatistics, ListTheFirstOfEachOfFiveMagnitudes) {
  Model model;
  for (const double cost : {4, -2, 2, 0, 7, 1, 5, 6, -7, 3}) model.add_column(cost, 0, 1);
  Output out;
  print_model_statistics(out, model, style_of(model, Dialect::version_5_5));
  EXPECT_NE(out.pending().find("density=0.000000%"), std::string::npos);
  EXPECT_TRUE(
      out.pending().ends_with("Obj. Vector:\n"
                              "c(C6) = 1.00000000                      c(C5) = 7.00000000\n"
                              "c(C2) = -2.00000000                     c(C8) = 6.00000000\n"
                              "c(C10) = 3.00000000                     c(C7) = 5.00000000\n"
                              "c(C1) = 4.00000000                      c(C1) = 4.00000000\n"
                              "c(C7) = 5.00000000                      c(C10) = 3.00000000\n"
                              "\nRHS Vector:\n"))
      << out.pending();
}

TEST(Sections, PrintOnlyWhatTheResultHolds) {
  Model model;
  model.add_column(1, 0, 1);
  const Style style = style_of(model, Dialect::standard);
  Result result;
  result.values = {1};

  Output failed;
  Sections(failed, style).print_result(result, Detail::sensitivity);
  EXPECT_EQ(failed.pending(), "lp_solve failed\n");

  result.status = Status::suboptimal;
  Output stopped;
  Sections(stopped, style).print_result(result, Detail::sensitivity);
  EXPECT_TRUE(stopped.pending().starts_with("Suboptimal solution\n\nValue"));
  EXPECT_TRUE(stopped.pending().ends_with("constraints:\n"));
}

}  // namespace
}  // namespace lp_solve
