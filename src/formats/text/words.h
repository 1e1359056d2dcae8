// Small operations on text. All of them treat it as ASCII, whatever the locale.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace lp_solve {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }
constexpr bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool is_among(char c, std::string_view set) {
  return set.find(c) != std::string_view::npos;
}

// True for the second and later bytes of a UTF-8 character.
constexpr bool continues_character(char c) { return (static_cast<unsigned char>(c) >> 6) == 2; }

// Equality that ignores case.
constexpr bool same_word(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](char x, char y) { return to_lower(x) == to_lower(y); });
}

constexpr bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [word](std::string_view other) { return same_word(word, other); });
}

constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

// Removes the first line from `text`, and returns it without its newline.
constexpr std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

// Removes the first run of non-blanks from `line`, and returns it. It is empty if there is none.
constexpr std::string_view take_word(std::string_view& line) {
  std::size_t start = 0;
  while (start < line.size() && is_blank(line[start])) ++start;
  std::size_t end = start;
  while (end < line.size() && !is_blank(line[end])) ++end;
  const std::string_view word(line.data() + start, end - start);
  line.remove_prefix(end);
  return word;
}

constexpr const char* end_of(std::string_view text) { return text.data() + text.size(); }

}  // namespace lp_solve
