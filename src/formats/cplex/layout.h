// Where a word stands on its line. CPLEX LP ends no statement with a mark, so the layout settles
// what the order of the words leaves open.
#pragma once

#include <cstddef>
#include <limits>
#include <string_view>

#include "formats/scanner.h"
#include "formats/text/words.h"

namespace lp_solve {

// All but `rest_of_line` cost only as much as the blanks that they pass.
class TextLayout {
 public:
  // The indentation of a word that is not the first on its line.
  static constexpr std::size_t within_line = std::numeric_limits<std::size_t>::max();

  explicit TextLayout(std::string_view text) : text_(text) {}

  std::string_view text() const { return text_; }
  std::string_view from(Place place) const { return {place, end_of(text_)}; }

  std::size_t indentation(Place place) const {
    Place start = place;
    while (start != text_.data() && is_blank(start[-1])) --start;
    return start == text_.data() || start[-1] == '\n' ? place - start : within_line;
  }
  bool starts_line(Place place) const { return indentation(place) != within_line; }

  // The first character from `place` on that is no blank. A comment counts as the newline.
  char next_character(Place place) const {
    while (place != end_of(text_) && is_blank(*place)) ++place;
    return place == end_of(text_) || *place == '\\' ? '\n' : *place;
  }
  bool ends_line(Token token) const { return next_character(token.end()) == '\n'; }
  bool stands_alone(Token token) const { return starts_line(token.start) && ends_line(token); }

  // Without its comment.
  std::string_view rest_of_line(Place place) const {
    return from(place).substr(0, from(place).find_first_of("\n\\"));
  }

 private:
  std::string_view text_;
};

}  // namespace lp_solve
