// The wording that errors and warnings share. A message may quote any bytes, and is always safe to
// show on a terminal.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "lp_solve/read.h"

namespace lp_solve {

// A cause comes in parts, so that a warning which is only counted costs no allocation.
using Cause = std::initializer_list<std::string_view>;

// `text` with its control characters spelt as \xNN.
std::string escaped(std::string_view text);

// At most so many bytes, and no part of a character.
std::string_view clipped(std::string_view text, std::size_t size);

// Escaped, and with "..." in place of all beyond so many bytes.
std::string abridged(std::string_view text, std::size_t size);

// "place: severity: cause", with each long part of the cause clipped.
std::string compose_message(std::string_view place, std::string_view severity, Cause cause);

// Throws a ReadError about a file as a whole.
[[noreturn]] void fail_file(std::string_view source_name, Cause cause);

// Shows the first few warnings of each kind and counts the rest. A kind is named by a plural noun
// that outlives the tally, such as "repeated entries".
class WarningTally {
 public:
  // Counts one warning, and says whether to show it.
  bool admit(std::string_view kind);
  void report_rest(std::string_view place, const WarningHandler& on_warning) const;

 private:
  struct Count {
    std::string_view kind;
    std::int64_t seen;
  };
  std::vector<Count> counts_;
};

}  // namespace lp_solve
