#include "formats/name_table.h"

#include <gtest/gtest.h>

#include <map>
#include <string>

#include "lp_solve/index.h"

namespace lp_solve {
namespace {

TEST(NameTable, AgreesWithAnOrderedMap) {
  Random random(1);
  NameTable<Col> table;
  std::map<std::string, int> expected;
  for (int step = 0; step < 30'000; ++step) {
    std::string name(random.integer(1, 20), 'a');  // near twins, on both sides of eight bytes
    for (char& c : name) c = random.chance(0.8) ? 'a' : '\xE9';
    ASSERT_EQ(table.contains(std::string_view(name)), expected.contains(name));
    const auto [entry, is_new] = expected.emplace(name, table.size());
    ASSERT_EQ(table.insert(std::string_view(name)), std::pair(Col{entry->second}, is_new));
  }
  const Names<Col> names = table.release();
  for (const auto& [name, index] : expected) ASSERT_EQ(names[Col{index}], name);
}

TEST(NameTable, AppendsEmptyAndTakenNamesAsUnnamed) {
  NameTable<Row> table;
  EXPECT_FALSE(table.append(""));
  EXPECT_TRUE(table.append("a"));
  EXPECT_FALSE(table.append("a"));
  EXPECT_EQ(table.size(), 3);
  EXPECT_EQ(table.find(std::string_view("a")), Row{1});
  EXPECT_FALSE(table.contains(std::string_view()));
}

}  // namespace
}  // namespace lp_solve
