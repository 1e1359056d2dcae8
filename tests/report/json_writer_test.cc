#include "report/json_writer.h"

#include <gtest/gtest.h>

#include <cmath>

#include "lp_solve/problem.h"

namespace lp_solve {
namespace {

std::string as_json(std::string_view text) {
  Output out;
  JsonWriter(out).string(text);
  return out.pending();
}

TEST(JsonWriter, EscapesWhatJsonReserves) {
  EXPECT_EQ(as_json("a\"b\\c\n\x01\x7f"), R"("a\"b\\c\n\u0001\u007f")");
  EXPECT_EQ(as_json(std::string_view("\0", 1)), R"("\u0000")");
}

TEST(JsonWriter, KeepsUtf8) {
  const std::string text = "\xc3\xa9 \xe2\x89\xa4 \xf0\x9f\x98\x80";
  EXPECT_EQ(as_json(text), '"' + text + '"');
}

TEST(JsonWriter, ReadsOtherBytesAsLatin1) {
  EXPECT_EQ(as_json("\xe9t\xe9"), R"("\u00e9t\u00e9")");
  EXPECT_EQ(as_json("\xe2\x89"), R"("\u00e2\u0089")") << "cut short";
  EXPECT_EQ(as_json("\xc0\xa2"), R"("\u00c0\u00a2")") << "overlong";
  EXPECT_EQ(as_json("\xe0\x80\xa2"), R"("\u00e0\u0080\u00a2")") << "overlong";
  EXPECT_EQ(as_json("\xed\xa0\x80"), R"("\u00ed\u00a0\u0080")") << "a surrogate";
  EXPECT_EQ(as_json("\xf4\x90\x80\x80"), R"("\u00f4\u0090\u0080\u0080")") << "past Unicode";
}

TEST(JsonWriter, NestsBothLayouts) {
  Output out;
  JsonWriter json(out);
  json.begin_object(JsonWriter::Layout::item_per_line);
  json.key("a").begin_array(JsonWriter::Layout::one_line);
  for (const double number : {0.1, -0.0, 1e6, 1e300, infinity, std::nan("")}) json.number(number);
  json.end();
  json.key("b").begin_array(JsonWriter::Layout::item_per_line);
  json.end();
  json.end();
  EXPECT_EQ(out.pending(), "{\n  \"a\": [0.1, 0, 1000000, 1e+300, null, null],\n  \"b\": []\n}\n");
}

}  // namespace
}  // namespace lp_solve
