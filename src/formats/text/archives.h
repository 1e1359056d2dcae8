// The packed formats that are not read, told by their first bytes so that they are refused by name.
#pragma once

#include <string_view>

namespace lp_solve {

struct OtherArchive {
  std::string_view name;
  std::string_view unpacker;   // a command that writes the text to standard output
  std::string_view signature;  // '?' stands for any byte
};

// Null if the bytes are in none of them.
const OtherArchive* other_archive_of(std::string_view bytes);

}  // namespace lp_solve
