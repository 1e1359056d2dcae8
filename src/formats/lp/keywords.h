// The words that mean something in the LP format. Case does not matter.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

#include "formats/text/numbers.h"
#include "formats/text/words.h"
#include "lp_solve/model.h"

namespace lp_solve {

enum class Declaration { integer, binary, semicontinuous, free };

inline std::optional<Sense> sense_named(std::string_view word) {
  if (is_one_of(word, {"max", "maximize", "maximise", "maximum"})) return Sense::maximize;
  if (is_one_of(word, {"min", "minimize", "minimise", "minimum"})) return Sense::minimize;
  return std::nullopt;
}

inline std::optional<Declaration> declaration_named(std::string_view word) {
  if (is_one_of(word, {"int", "integer"})) return Declaration::integer;
  if (is_one_of(word, {"bin", "binary"})) return Declaration::binary;
  if (is_one_of(word, {"sec", "semi", "semis", "semi-continuous"})) {
    return Declaration::semicontinuous;
  }
  if (same_word(word, "free")) return Declaration::free;
  return std::nullopt;
}

// 2 for sos2, and so on. Plain `sos` or `sets`, whose sets give their own order, is 0.
inline std::optional<double> set_order_named(std::string_view word) {
  if (same_word(word, "sets")) return 0;
  if (!same_word(word.substr(0, 3), "sos")) return std::nullopt;
  const std::string_view digits = word.substr(3);
  if (!std::all_of(digits.begin(), digits.end(), is_digit)) return std::nullopt;
  return parse_number(digits).value_or(0);
}

inline bool is_section_word(std::string_view word) {
  return declaration_named(word) || set_order_named(word);
}

}  // namespace lp_solve
