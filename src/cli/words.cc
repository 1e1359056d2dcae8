#include "cli/words.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "formats/text/edit_distance.h"
#include "formats/text/words.h"

namespace lp_solve {
namespace {

// Longer words are compared by their beginnings, which bounds the time.
constexpr std::size_t longest_compared = 64;

// A word that was cut short, such as `parse`, is nearest to what it begins.
int distance_from(std::string_view word, std::string_view candidate) {
  constexpr std::size_t shortest_beginning = 4;
  if (word.size() >= shortest_beginning && candidate.starts_with(word)) return 0;
  return edit_distance(word.substr(0, longest_compared), candidate);
}

std::string_view without_dashes(std::string_view option) {
  return option.substr(std::min(option.find_first_not_of('-'), option.size()));
}

}  // namespace

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const std::size_t length = std::min(text.find(separator), text.size());
    if (length > 0) pieces.push_back(text.substr(0, length));
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  return pieces;
}

std::vector<std::string> split_as_shell(std::string_view text) {
  std::vector<std::string> words;
  bool in_word = false;
  char open_quote = '\0';
  for (const char character : text) {
    if (open_quote == '\0' && std::string_view(" \t\r\n").find(character) != std::string::npos) {
      in_word = false;
      continue;
    }
    if (!std::exchange(in_word, true)) words.emplace_back();
    if (character == open_quote) {
      open_quote = '\0';
    } else if (open_quote == '\0' && (character == '"' || character == '\'')) {
      open_quote = character;
    } else {
      words.back() += character;
    }
  }
  return words;
}

std::string_view nearest_word(std::string_view word, std::span<const std::string_view> candidates) {
  return std::ranges::min(candidates, {},
                          [word](std::string_view other) { return distance_from(word, other); });
}

std::optional<std::string_view> close_option(std::string_view word,
                                             std::span<const std::string_view> options) {
  const std::string_view letters = without_dashes(word);
  const auto distance = [letters](std::string_view option) {
    const std::string_view other = without_dashes(option);
    if (other == letters) return -1;
    return same_word(letters, other) ? 0 : distance_from(letters, other);
  };
  // One edit turns any short word into some option.
  const int allowed_edits = (letters.size() >= 3 ? 1 : 0) + (letters.size() >= 7 ? 1 : 0);
  const std::string_view nearest = std::ranges::min(options, {}, distance);
  return distance(nearest) <= allowed_edits ? std::optional(nearest) : std::nullopt;
}

}  // namespace lp_solve
