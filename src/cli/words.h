// Splitting text into words, and finding the word that a slip was meant to be.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace lp_solve {

// The pieces between separators, but for empty ones.
std::vector<std::string_view> split(std::string_view text, char separator = ' ');

// Splits at white space, except within single or double quotes, which are dropped.
std::vector<std::string> split_as_shell(std::string_view text);

// The first of the candidates that takes the fewest edits to become `word`.
std::string_view nearest_word(std::string_view word, std::span<const std::string_view> candidates);

// The nearest of the options, if `word` is that with a slip or two, or cut short.
std::optional<std::string_view> close_option(std::string_view word,
                                             std::span<const std::string_view> options);

}  // namespace lp_solve
