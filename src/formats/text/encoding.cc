#include "formats/text/encoding.h"

#include <array>
#include <optional>
#include <utility>

#include "formats/text/words.h"

namespace lp_solve {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement_character = 0xFFFD;

constexpr bool is_plain(char c) {
  const bool printable = static_cast<unsigned char>(c - ' ') < 0x60;
  const bool tab_or_newline = static_cast<unsigned char>(c - '\t') < 2;
  return printable != tab_or_newline;  // an `or` with no branch, as they never both hold
}

constexpr bool is_surrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }

struct Encoding {
  std::size_t unit_bytes = 1;
  bool big_endian = false;
};

// With no byte-order mark, the zero bytes of a first ASCII character tell.
Encoding detect_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {4, false};
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return {4, true};
  if (bytes.starts_with("\xFF\xFE")) return {2, false};
  if (bytes.starts_with("\xFE\xFF")) return {2, true};
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) return {2, bytes[0] == 0};
  return {};
}

char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u16string_view from_0x80 =
      u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

// Each `take` function removes one character from the front of `bytes`.
std::optional<char32_t> take_multibyte(std::string_view& bytes) {
  constexpr std::array<char32_t, 5> least_code{0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(bytes.front());
  if (lead < 0xC2 || lead > 0xF4) return std::nullopt;
  const std::size_t length = 2 + (lead >= 0xE0 ? 1 : 0) + (lead >= 0xF0 ? 1 : 0);
  if (bytes.size() < length) return std::nullopt;
  char32_t code = lead & (0x7FU >> length);
  for (const char c : bytes.substr(1, length - 1)) {
    if (!continues_character(c)) return std::nullopt;
    code = code << 6 | (c & 0x3F);
  }
  if (code < least_code[length] || code > 0x10FFFF || is_surrogate(code)) return std::nullopt;
  bytes.remove_prefix(length);
  return code;
}

char32_t take_unit(std::string_view& bytes, Encoding encoding) {
  const std::size_t size = std::min(encoding.unit_bytes, bytes.size());
  char32_t unit = 0;
  for (std::size_t k = 0; k < size; ++k) {
    unit = unit << 8 | static_cast<unsigned char>(bytes[encoding.big_endian ? k : size - 1 - k]);
  }
  bytes.remove_prefix(size);
  return unit;
}

char32_t take_character(std::string_view& bytes, Encoding encoding) {
  if (encoding.unit_bytes == 1) {
    if (const auto code = take_multibyte(bytes)) return *code;
    return from_windows_1252(static_cast<unsigned char>(take_unit(bytes, encoding)));
  }
  const char32_t first = take_unit(bytes, encoding);
  if (!is_surrogate(first)) return first <= 0x10FFFF ? first : replacement_character;
  std::string_view rest = bytes;
  const char32_t second = take_unit(rest, encoding);
  if (first >= 0xDC00 || second < 0xDC00 || !is_surrogate(second)) return replacement_character;
  bytes = rest;
  return 0x10000 + ((first - 0xD800) << 10) + (second - 0xDC00);
}

struct LookAlike {
  std::u32string_view characters;
  std::string_view ascii;
};

constexpr std::array<LookAlike, 8> look_alikes{{
    {U"\r\u0085\u2028\u2029", "\n"},
    {U"\f\v\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F"
     U"\u3000",
     " "},
    {U"\uFEFF\u00AD\u200B\u200E\u200F\u2060", ""},  // invisible marks
    {U"\u2010\u2011\u2012\u2013\u2014\u2212", "-"},
    {U"≤≦⩽", "<="},
    {U"≥≧⩾", ">="},
    {U"×∗⋅", "*"},
    {U"‘’", "'"},
}};

void append_utf8(ByteBuffer& text, char32_t code) {
  constexpr std::array<char32_t, 4> lead_marks{0, 0xC0, 0xE0, 0xF0};
  const int extra = (code >= 0x80 ? 1 : 0) + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
  const std::span<char> room = text.room(4);
  room[0] = static_cast<char>(lead_marks[extra] | code >> (6 * extra));
  for (int k = 1; k <= extra; ++k) {
    room[k] = static_cast<char>(0x80 | ((code >> (6 * (extra - k))) & 0x3F));
  }
  text.commit(extra + 1);
}

void append_normalized(ByteBuffer& text, char32_t code) {
  const bool is_full_width_ascii = code >= U'！' && code <= U'～';
  if (is_full_width_ascii) code -= U'！' - U'!';
  if (code < ' ' || code > '~') {
    for (const auto& [characters, ascii] : look_alikes) {
      if (characters.find(code) == std::u32string_view::npos) continue;
      text.append(ascii);
      return;
    }
  }
  append_utf8(text, code);
}

// DOS editors end a file with Ctrl-Z, and may pad it with more of them.
bool only_padding(std::string_view bytes) {
  return bytes.find_first_not_of("\x1A\r\n \0"sv) == std::string_view::npos;
}

}  // namespace

bool is_plain_ascii(std::string_view bytes) {
  constexpr std::size_t block = 240;  // a fixed count with no early exit compiles to vector code
  for (; bytes.size() >= block; bytes.remove_prefix(block)) {
    unsigned char plain_count = 0;
    for (std::size_t k = 0; k < block; ++k) plain_count += is_plain(bytes[k]) ? 1 : 0;
    if (plain_count != block) return false;
  }
  return std::all_of(bytes.begin(), bytes.end(), is_plain);
}

ByteBuffer decode_text(std::string_view bytes) {
  const Encoding encoding = detect_encoding(bytes);
  ByteBuffer text;
  text.room(bytes.size() / encoding.unit_bytes + 4);
  char32_t previous = 0;
  bool seen_ctrl_z = false;
  while (!bytes.empty()) {
    const char32_t code = take_character(bytes, encoding);
    if (code == 0x1A && !std::exchange(seen_ctrl_z, true) && only_padding(bytes)) break;
    if (code != '\n' || previous != '\r') append_normalized(text, code);
    previous = code;
    if (encoding.unit_bytes == 1 && code != '\r') {
      const std::string_view run(bytes.begin(),
                                 std::find_if_not(bytes.begin(), bytes.end(), is_plain));
      text.append(run);
      bytes.remove_prefix(run.size());
    }
  }
  return text;
}

bool decodes_line_by_line(std::string_view bytes) {
  return detect_encoding(bytes).unit_bytes == 1 && !is_among('\0', bytes) &&
         !is_among('\x1A', bytes);
}

}  // namespace lp_solve
