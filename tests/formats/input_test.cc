// Files as people save them, and the limits on what is read.
#define ZLIB_CONST
#include <zlib.h>

#include "formats/detection.h"
#include "formats/text/gzip.h"
#include "formats/text/gzip_size.h"
#include "reading.h"
#include "util/random.h"

namespace lp_solve {
namespace {

using namespace std::string_literals;

const std::vector<std::string> samples_of_each_format{
    "/* note */\nmin: 2 x - y; // more\nc: x + y >= 1;\n",
    "* note\nNAME\nROWS\n N o\n G c\nCOLUMNS\n x o 2 c 1\n y o -1 c 1\nRHS\n r c 1\nENDATA\n",
    "\\ note\nMinimize\n 2 x - y\nSubject To\n c: x + y >= 1\nEnd\n"};
constexpr std::string_view sample_summary = "min 2 x, -1 y; c: 1 x, 1 y in [1, inf]";

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string widened(std::string_view latin1, std::size_t width, bool big_endian) {
  std::string wide(latin1.size() * width, '\0');
  for (std::size_t k = 0; k < latin1.size(); ++k)
    wide[k * width + (big_endian ? width - 1 : 0)] = latin1[k];
  return wide;
}

std::string gzipped(std::string_view text, int level = Z_BEST_SPEED) {
  z_stream stream{};
  deflateInit2(&stream, level, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<const Bytef*>(text.data());
  stream.avail_in = static_cast<uInt>(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

TEST(AnyInput, GivesTheCleanFilesModel) {
  for (const std::string& text : samples_of_each_format) {
    const std::string crlf = replaced(text, "\n", "\r\n");
    for (const std::string& variant : {text,
                                       crlf,
                                       replaced(text, "\n", "\r"),
                                       text.substr(0, text.size() - 1),
                                       text + "\x1A",
                                       crlf + "\x1A\r\n",
                                       "\xEF\xBB\xBF" + text,
                                       "\n \n" + text,
                                       widened(text, 2, false),
                                       widened(text, 2, true),
                                       "\xFF\xFE" + widened(crlf + "\x1A", 2, false),
                                       "\xFE\xFF" + widened(text, 2, true),
                                       "\xFF\xFE\0\0"s + widened(text, 4, false),
                                       replaced(text, "note", "caf\xE9 \x93"),
                                       replaced(text, "note", "café 🙂"),
                                       replaced(text, " ", "\u00A0"),
                                       replaced(text, " ", "\xA0"),
                                       replaced(text, "-", "−"),
                                       replaced(text, "-", "\x96"),
                                       replaced(text, ">=", "≥"),
                                       replaced(text, "2", "２\u200B"),
                                       gzipped(crlf),
                                       gzipped(text.substr(0, 9)) + gzipped(text.substr(9))}) {
      EXPECT_EQ(clean_summary(variant), sample_summary) << testing::PrintToString(variant);
    }
  }
}

TEST(AnyInput, NamesComeOutAsUtf8) {
  EXPECT_EQ(clean_summary("min: caf\xE9 + café;"), "min 2 café");
  EXPECT_EQ(clean_summary(widened("min: caf\xE9;", 2, true)), "min 1 café");
  EXPECT_EQ(clean_summary(widened("min: ", 2, false) + "\x35\xD8\x65\xDC;\0"s), "min 1 𝑥");
}

TEST(AnyInput, LinesAndColumnsCountAsAnEditorDoes) {
  EXPECT_TRUE(fails_with("min: x;\r\n\r\ncafé + ?;", "m:3:8: error"));
  EXPECT_TRUE(fails_with("min: x;\r\r\tx + ?;", "m:3:6: error"));
}

TEST(AnyInput, WhatIsNoModelIsRefusedByName) {
  EXPECT_TRUE(fails_with("", "empty"));
  EXPECT_TRUE(fails_with("\xEF\xBB\xBF \r\n", "empty"));
  EXPECT_TRUE(fails_with("/* nothing */", "empty"));
  EXPECT_TRUE(fails_with("min: x\0;"s, "not a text file"));
  std::string packed = gzipped(samples_of_each_format[0]);
  EXPECT_TRUE(fails_with(packed.substr(0, packed.size() - 9), "cut short"));
  packed[packed.size() - 6] ^= 1;
  EXPECT_TRUE(fails_with(packed, "damaged"));
  EXPECT_THROW(read_file("no/such/model.lp"), ReadError);
  EXPECT_THROW(read_file("."), ReadError);
}

TEST(AnyInput, OtherPackersAreRefusedWithTheWayOut) {
  for (char level = '1'; level <= '9'; ++level) {
    EXPECT_TRUE(fails_with("BZh"s + level + "1AY&SY", "bzip2 -dc FILE | lp_solve"));
  }
  EXPECT_TRUE(fails_with("\xFD\x37zXZ\0"s, "packed with xz"));
  EXPECT_TRUE(fails_with("\x28\xB5\x2F\xFD", "packed with zstd"));
  EXPECT_TRUE(fails_with("\x50\x2A\x4D\x18\x04", "packed with zstd"));
  EXPECT_TRUE(fails_with(gzipped("BZh11AY&SY"), "packed with bzip2"));
  EXPECT_EQ(clean_summary("BZh1 + x;"), "max 1 BZh1, 1 x");
}

TEST(AnyInput, MathProgIsRefusedWithTheWayOut) {
  for (const char* text : {"var x >= 0;\nmaximize z: 3 * x;\ns.t. c: x <= 4;\nend;",
                           "# plan\nset I;\nparam a{I};\nvar x{I} integer;",
                           "/* plan */ var x; var y; minimize z: x + y; solve;"}) {
    EXPECT_TRUE(fails_with(text, "MathProg")) << text;
    EXPECT_TRUE(fails_with(text, "glpsol --check --wlp", in_format(Format::cplex_lp))) << text;
  }
  EXPECT_TRUE(fails_with("min: x;\nvar x;", "unknown section word 'var'"));
}

TEST(Gzip, ALaterMemberThatIsCutOrDamagedIsAnError) {
  const std::string first = gzipped("max: x;\n");
  const std::string second = gzipped("x <= 4;\n");
  for (std::size_t size = 1; size < second.size(); ++size) {
    EXPECT_TRUE(fails_with(first + second.substr(0, size), "cut short")) << size;
  }
  for (const std::size_t at : {0UL, 1UL, 2UL, second.size() - 6, second.size() - 1}) {
    std::string damaged = second;
    damaged[at] ^= 0x40;
    EXPECT_TRUE(fails_with(first + damaged, "damaged")) << at;
  }
}

TEST(Gzip, BytesAfterTheLastMemberGetAWarningUnlessTheyArePadding) {
  const std::string member = gzipped("max: x;\n");
  EXPECT_TRUE(warns_with(member + "x <= 4;", "m: warning: the last 7 bytes", "max 1 x"));
  EXPECT_TRUE(warns_with(member + "\0\0"s + member, "are not gzip data", "max 1 x"));
  EXPECT_EQ(clean_summary(member + std::string(512, '\0')), "max 1 x");
}

TEST(Detection, FindsCplexLpWithNoObjectiveOrNoLines) {
  EXPECT_EQ(detect_format("Subject To\n x >= 1\nEnd"), Format::cplex_lp);
  EXPECT_EQ(detect_format("st\n x >= 1 \\ a; b\nend"), Format::cplex_lp);
  EXPECT_EQ(detect_format("min x st x >= 1 end"), Format::cplex_lp);
  EXPECT_EQ(detect_format("/* a; b */\nmin x\nend"), Format::cplex_lp);
  EXPECT_EQ(detect_format("st + bounds;\nst + end <= 1;"), Format::lp);
  EXPECT_EQ(detect_format("/* a */ min\n: x +\nend\n;"), Format::lp);
}

TEST(Detection, IsNotFooledByNamesInLpTexts) {
  EXPECT_EQ(detect_format("NAME + x;\nROWS + x <= 4;"), Format::lp);
  EXPECT_EQ(detect_format("max: x +\nend\n;"), Format::lp);
  EXPECT_EQ(detect_format("max : x;\nst + x <= 4;"), Format::lp);
  EXPECT_EQ(detect_format("NAME a;b\nROWS\n"), Format::mps);
  EXPECT_EQ(detect_format("max x;y\nst\n"), Format::cplex_lp);
}

TEST(Detection, IsReportedToTheCaller) {
  std::vector<Format> seen;
  ReadOptions options;
  options.on_format = [&](Format format) { seen.push_back(format); };
  for (const std::string& text : samples_of_each_format) read_text(text, options);
  EXPECT_EQ(seen, (std::vector{Format::lp, Format::mps, Format::cplex_lp}));
}

TEST(Messages, ClipLongLinesAndEscapeControlCharacters) {
  const std::string error =
      try_reading("min: " + repeated("x + ", 999) + "\x1B" + repeated(" y", 999)).error;
  EXPECT_TRUE(contains(error, "m:1:4002: error: unexpected character '\\x1b'"));
  EXPECT_EQ(error.find('\x1B'), std::string::npos);
  EXPECT_LT(error.size(), 300);
}

TEST(Messages, WarningsOfOneKindAreCountedAfterFive) {
  const Reading reading = try_reading("min: x" + repeated(" x", 100) + "; int y;");
  ASSERT_EQ(reading.warnings.size(), 7);
  EXPECT_TRUE(contains(reading.warnings[5], "'y' is declared"));
  EXPECT_EQ(reading.warnings[6], "m: warning: missing operators: 95 more not shown");
}

TEST(InputLimits, NamesMayHave4096Bytes) {
  for (const std::string& text : samples_of_each_format) {
    EXPECT_EQ(try_reading(replaced(text, " x", " " + std::string(4096, 'x'))).error, "");
    for (const std::size_t size : {4097, 100'000}) {
      EXPECT_TRUE(
          fails_with(replaced(text, " x", " " + std::string(size, 'x')), "limit of 4096 bytes"));
    }
  }
}

TEST(InputLimits, ParenthesesMayNest256Deep) {
  const auto nested = [](int depth) {
    return "min: " + repeated("0 + 1 * -(", depth) + "x" + repeated(")", depth) + ";";
  };
  EXPECT_EQ(clean_summary(nested(256)), "min 1 x");
  EXPECT_TRUE(fails_with(nested(257), "limit of 256 levels"));
}

TEST(InputLimits, CommentsAndBlanksHaveNone) {
  for (const std::string& text : samples_of_each_format) {
    EXPECT_EQ(clean_summary(replaced(text, "note", repeated("n*", 50'000))), sample_summary);
    EXPECT_EQ(clean_summary(replaced(text, " x", std::string(100'000, ' ') + "x")), sample_summary);
  }
}

TEST(InputLimits, GzipIsMeasuredWithoutUnpacking) {
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    const std::size_t least_size = random.below(1 << random.integer(1, 17));
    std::string text;
    while (text.size() < least_size) {
      text += random.chance(0.9)
                  ? std::to_string(random.below(5000))
                  : text.substr(random.below(static_cast<int>(text.size())), random.below(300));
    }
    const std::string member = gzipped(text, trial % 10);
    std::string named = member;
    named[3] = 8;  // the flag for a file name, which follows the header
    named.insert(10, "model.lp\0"s);
    ASSERT_EQ(gzip_unpacked_size(named + member, max_input_bytes), 2 * text.size());
  }
}

TEST(InputLimits, GzipStopsAtItsLimit) {
  const std::size_t limit = 1 << 20;
  EXPECT_EQ(gunzip(gzipped(std::string(limit, ' ')), "m", {}, limit).size(), limit);
  EXPECT_THROW(gunzip(gzipped(std::string(limit + 1, ' ')), "m", {}, limit), ReadError);
}

}  // namespace
}  // namespace lp_solve
