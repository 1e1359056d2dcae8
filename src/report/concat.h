// Builds a message from text and numbers. A real number appears as printf's %g shows it.
#pragma once

#include <concepts>
#include <string>
#include <string_view>

#include "report/numbers.h"

namespace lp_solve {

inline void append_part(std::string& text, std::string_view part) { text += part; }
inline void append_part(std::string& text, double part) { text += general_notation(part); }
void append_part(std::string& text, std::integral auto part) { text += std::to_string(part); }

template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  (append_part(text, parts), ...);
  return text;
}

// "1 row", "2 rows".
std::string counted(std::integral auto count, std::string_view noun) {
  return concat(count, " ", noun, count == 1 ? "" : "s");
}

}  // namespace lp_solve
