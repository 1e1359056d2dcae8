// Errors and warnings at a place in a source. A place is a pointer into the source's text, so a
// reader keeps no line or column: they are worked out when asked for.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/messages.h"
#include "formats/text/source.h"

namespace lp_solve {

using Place = const char*;

class Diagnostics {
 public:
  explicit Diagnostics(const Source& source)
      : name_(source.name()), text_(source.text()), cursor_(text_.data()) {}

  // Throws ReadError.
  [[noreturn]] void fail(Place place, Cause cause);
  [[noreturn]] void fail(Cause cause) const { fail_file(name_, cause); }

  // Warnings wait for `deliver`, since those that lead up to an error would only hide it.
  // See WarningTally for `kind`.
  void warn(std::string_view kind, Place place, Cause cause);
  void warn_at_line(std::string_view kind, int line, Cause cause);
  void deliver(const WarningHandler& on_warning);

  // Costs as much as the distance from the place that was last asked about.
  int line_of(Place place);

  // A reader that counts lines anyway can shorten that distance.
  void note_line(Place place, std::int64_t line) {
    cursor_ = place;
    cursor_line_ = line;
  }

  std::string_view text_from(Place place) const { return text_.substr(place - text_.data()); }

  // `word` must be in the text.
  Place first_place_of(std::string_view word) const { return &text_[text_.find(word)]; }

 private:
  struct Warning {
    Place place;
    std::string message;
  };

  std::string describe(Place place, std::string_view severity, Cause cause);
  std::string_view line_around(Place place) const;
  int column_of(Place place) const;

  std::string_view name_;
  std::string_view text_;
  Place cursor_;
  std::int64_t cursor_line_ = 1;
  WarningTally tally_;
  std::vector<Warning> warnings_;
};

}  // namespace lp_solve
