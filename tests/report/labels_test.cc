#include "report/labels.h"

#include <gtest/gtest.h>

namespace lp_solve {
namespace {

std::string in_hash_order(std::initializer_list<std::string_view> names) {
  Model model;
  for (const std::string_view name : names) {
    model.add_column(0, 0, 1);
    model.col_names.push_back(name);
  }
  const Labels labels(model, Dialect::version_4_0, ColumnOrder::by_hash);
  std::string listed;
  for (const Col col : labels.listed_cols()) listed += labels(col) + ' ';
  return listed;
}

TEST(Labels, ListColumnsAsRelease4Did) {
  EXPECT_EQ(in_hash_order({"wheat", "Oats[2]", "rye.north", "barley_&_hops"}),
            "barley_&_hops rye.north wheat Oats[2] ");
}

TEST(Labels, PutTheLaterOfTwoNamesInOneBucketFirst) {
  // 16 * 'a' + 'q' = 16 * 'b' + 'a'
  EXPECT_EQ(in_hash_order({"aq", "ba"}), "ba aq ");
  EXPECT_EQ(in_hash_order({"ba", "aq"}), "aq ba ");
}

TEST(Labels, NumberWhatHasNoName) {
  const Model model;
  EXPECT_EQ(Labels(model, Dialect::standard)(Variable{.row = Row{2}}), "r_3");
  EXPECT_EQ(Labels(model, Dialect::version_5_5)(Row{2}), "R3");
  EXPECT_EQ(Labels(model, Dialect::standard)(Variable{.col = Col{0}}), "C1");
  EXPECT_EQ(Labels(model, Dialect::standard).objective(), "r_0");
}

}  // namespace
}  // namespace lp_solve
