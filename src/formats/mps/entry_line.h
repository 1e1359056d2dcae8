// The usual line of COLUMNS: a column, and one or two pairs of a row and a number. Most of a file
// is made of these, so they have a short cut past MpsCard. It takes only lines that can have no
// other meaning, and leaves every other line, and every fault of syntax, to the cards.
#pragma once

#include <array>
#include <string_view>

#include "formats/name_table.h"

namespace lp_solve {

struct EntryLine {
  struct Pair {
    NameKey row;
    double value = 0;
  };

  // Removes the first line from `text` if it is such a line. Unless the layout is known to be free,
  // it must have the same fields in both.
  bool take_from(std::string_view& text, bool layout_is_free);

  std::string_view line;
  NameKey column;
  std::array<Pair, 2> pairs;
  int pair_count = 0;
};

}  // namespace lp_solve
