// The short cuts for large MPS files, each against the plain way of reading.
#include "formats/text/windows.h"

#include <sys/mman.h>
#include <unistd.h>

#include "formats/mps/mps_reader.h"
#include "formats/text/descriptor.h"
#include "reading.h"
#include "util/random.h"

namespace lp_solve {
namespace {

using namespace std::string_literals;

class MemoryFile {
 public:
  explicit MemoryFile(std::string_view bytes) : file_(memfd_create("model", 0)) {
    EXPECT_EQ(write(file_.get(), bytes.data(), bytes.size()), static_cast<ssize_t>(bytes.size()));
  }
  int descriptor() const { return file_.get(); }
  std::string path() const { return "/proc/self/fd/" + std::to_string(file_.get()); }

 private:
  Descriptor file_;
};

// Files in the fixed layout, with an odd line now and then.
class MpsMaker {
 public:
  explicit MpsMaker(int seed) : random_(seed), line_end_(random_.chance(0.3) ? "\r\n" : "\n") {}

  std::string make() {
    text_ = "NAME" + line_end_ + "ROWS" + line_end_;
    add_line("N", "cost");
    for (int row = 0; row < item_count; ++row) add_line(pick({"L", "G", "E"}), name('r', row));
    add_line("L", "$paid");
    add_pairs("COLUMNS", 3 * item_count);
    add_pairs("RHS", 3);
    add_pairs("RANGES", 2);
    text_ += "BOUNDS" + line_end_;
    for (int col = 0; col < item_count; ++col) {
      add_line(pick({"UP", "MI", "FX", "BV"}), "b", random_.chance(0.7) ? name('x', col) : any('x'),
               pick({"3", "7.5"}));
    }
    return text_ + "ENDATA" + pick({"", line_end_});
  }

 private:
  static constexpr int item_count = 12;

  std::string pick(const std::vector<std::string>& items) {
    return items[random_.integer(0, static_cast<int>(items.size()) - 1)];
  }
  static std::string name(char letter, int number) {
    return std::string(1 + number % 7, letter) + std::to_string(number);
  }
  std::string any(char letter) { return name(letter, random_.integer(0, item_count - 1)); }
  std::string row() {
    if (random_.chance(0.003)) return pick({"$paid", "$note", "stranger", "'MARKER'", "r 1", ""});
    return random_.chance(0.1) ? "cost" : any('r');
  }
  std::string number() {
    if (random_.chance(0.003)) return pick({"1e30", "1,5", "", "-", ".", "1 r0 2"});
    return pick({"1", "-1.", "0", "-0", ".5", "12.25", "-3e2"});
  }

  void add_pairs(const std::string& section, int line_count) {
    text_ += section + line_end_;
    for (int line = 0; line < line_count; ++line) {
      std::string first = name('x', line / 3);
      if (random_.chance(0.01)) first = pick({"", "x y", "a_long_column", "caf\xE9", any('x')});
      const bool has_two = random_.chance(0.5);
      add_line("", first, row(), number(), has_two ? row() : "", has_two ? number() : "");
    }
  }

  template <class... Fields>
  void add_line(const Fields&... fields) {
    constexpr std::array<std::size_t, 6> starts{1, 4, 14, 24, 39, 49};
    std::string line;
    std::size_t count = 0;
    for (const std::string& field : {std::string(fields)...}) {
      line.resize(std::max(starts[count++], line.size() + 1), ' ');
      line += field;
    }
    text_ += line + line_end_;
    if (random_.chance(0.02)) text_ += pick({"", "* note", "  "}) + line_end_;
  }

  Random random_;
  std::string line_end_;
  std::string text_;
};

// Everything that a caller can see, but for the excerpts under messages.
std::string outcome_of(const Reading& reading) {
  const auto first_line = [](const std::string& text) { return text.substr(0, text.find('\n')); };
  std::string outcome = reading.summary + first_line(reading.error);
  for (const std::string& warning : reading.warnings) outcome += '\n' + first_line(warning);
  for (const int line : reading.model.row_lines) outcome += ' ' + std::to_string(line);
  for (const int line : reading.model.upper_bound_lines) outcome += ' ' + std::to_string(line);
  return outcome;
}

std::optional<Reading> read_in_small_windows(std::string_view text, std::size_t window_bytes) {
  const MemoryFile file(text);
  Diagnostics diagnostics("m");
  Reading reading;
  try {
    reading.model =
        read_mps(TextWindows(file.descriptor(), text.size(), window_bytes), {}, diagnostics);
  } catch (const WholeTextNeeded&) {
    return std::nullopt;
  }
  reading.summary = summary_of(reading.model);
  diagnostics.deliver([&](std::string_view warning) { reading.warnings.emplace_back(warning); });
  return reading;
}

TEST(TextWindows, ReadAsTheWholeTextDoes) {
  int read_count = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    const std::string text = MpsMaker(seed).make();
    const std::optional<Reading> in_windows = read_in_small_windows(text, 80 + seed);
    if (!in_windows) continue;
    ++read_count;
    const Reading whole = try_reading(text);
    ASSERT_EQ(outcome_of(*in_windows), outcome_of(whole)) << text;
    ASSERT_EQ(in_windows->warnings, whole.warnings) << text;
  }
  EXPECT_GT(read_count, 400);
}

// A line of 64 bytes is too long to be an EntryLine, and trailing blanks change no meaning.
TEST(EntryLine, MeansWhatACardDoes) {
  for (int seed = 0; seed < 1000; ++seed) {
    const std::string text = MpsMaker(seed).make();
    std::string padded;
    for (std::string_view rest = text; !rest.empty();) {
      std::string line(take_line(rest));
      if (line.ends_with('\r')) line.pop_back();
      line.resize(std::max<std::size_t>(line.size(), 64), ' ');
      padded += line + '\n';
    }
    ASSERT_EQ(outcome_of(try_reading(text)), outcome_of(try_reading(padded))) << text;
  }
}

// The file is read as its text is, and its format is told once.
void expect_file_to_read_as_text(const std::string& text) {
  const MemoryFile file(text);
  const auto transcript_of = [](const auto& read) {
    std::string transcript;
    ReadOptions options;
    options.on_warning = [&](std::string_view warning) { transcript += warning; };
    options.on_format = [&](Format format) { transcript += format == Format::mps ? "MPS" : "LP"; };
    try {
      const Model model = read(options);
      return transcript + summary_of(model);
    } catch (const ReadError& error) {
      return transcript + error.what();
    }
  };
  EXPECT_EQ(
      transcript_of([&](const ReadOptions& options) { return read_file(file.path(), options); }),
      transcript_of(
          [&](const ReadOptions& options) { return read_text(text, options, file.path()); }));
}

TEST(TextWindows, GiveWayToTheWholeTextWhenOneIsNotEnough) {
  const std::string filler = repeated("* a comment to fill a window\n", 3000);
  const std::string head = "NAME\nROWS\n N o\n G c\nCOLUMNS\n x o 2 c 1\n" + filler;
  for (const std::string& tail :
       {"ENDATA\n"s, ""s, " x d 1\nENDATA\n"s, "ENDATA\n\x1A"s, "ENDATA\n" + filler + '\0',
        " x c 2\rENDATA\r"s, "RHS\n r o 4\nENDATA"s, '*' + std::string(70'000, '-') + "\nENDATA\n",
        "BOUNDS\n UP b x -1\n" + filler + "ENDATA\n",
        "BOUNDS\n UP b x 1\n LO b x 2\n" + filler + "ENDATA\n"}) {
    expect_file_to_read_as_text(head + tail);
  }
  expect_file_to_read_as_text("\xEF\xBB\xBF*SENSE:Maximize\n" + head + "ENDATA\n");
  expect_file_to_read_as_text("OBJNAME p\n" + head + "ENDATA\n");
  expect_file_to_read_as_text("rhs /*\n" + filler + "*/ + x;\n c: rhs + x <= 1;\n");
  expect_file_to_read_as_text(std::string(70'000, '\n'));
}

}  // namespace
}  // namespace lp_solve
