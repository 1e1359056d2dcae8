// The words that can open a section of CPLEX LP, in the spellings of CPLEX, Gurobi and Xpress. None
// is reserved: formats/cplex/cplex_tokens.h knows where such a word is a name. Case does not
// matter.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "formats/text/words.h"
#include "grammar/cplex_parser.h"

namespace lp_solve {

struct Heading {
  int kind;  // the grammar's token
  std::string_view first_word;
  std::string_view second_word{};
};

// Null if there is no such heading.
const Heading* heading_named(std::string_view first_word, std::string_view second_word = {});

// Bit n of an entry is set if some heading's first word has that initial and n characters.
extern const std::array<std::uint32_t, 32> heading_lengths_by_initial;

// False for nearly every name, and far cheaper than heading_named.
inline bool may_open_heading(std::string_view word) {
  return !is_digit(word.back()) &&
         ((heading_lengths_by_initial[word.front() & 31] >> (word.size() & 31)) & 1) != 0;
}

// Whether `word` is a slip of the pen away from a heading, as `Binarys` is.
bool resembles_heading(std::string_view word);

constexpr bool declares_semicontinuous(int kind) {
  return kind == CPLEX_SEMIS || kind == CPLEX_SEMI_INTEGERS;
}

constexpr bool declares_variables(int kind) {
  return kind == CPLEX_GENERALS || kind == CPLEX_BINARIES || declares_semicontinuous(kind);
}

// For a heading of the kind CPLEX_UNSUPPORTED: what it holds, and what to write in its place.
std::string_view refusal_of(const Heading& heading);

}  // namespace lp_solve
