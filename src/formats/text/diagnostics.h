// Errors and warnings at a place in a source. A place is a pointer into the source's text, so a
// reader keeps no line or column: they are worked out when asked for.
//
// Of a text that comes in windows, only the current one is at hand. A warning about a place outside
// it throws WholeTextNeeded. So does every error, as a fault of encoding further on would go first.
#pragma once

#include <algorithm>
#include <cstdint>
#include <forward_list>
#include <functional>
#include <limits>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/text/messages.h"
#include "formats/text/source.h"
#include "formats/text/words.h"

namespace lp_solve {

using Place = const char*;

class Diagnostics {
 public:
  explicit Diagnostics(const Source& source)
      : name_(source.name()), text_(source.text()), cursor_(text_.data(), 0) {}

  // For a text that comes in windows.
  explicit Diagnostics(std::string_view source_name) : name_(source_name), in_windows_(true) {}
  void enter_window(std::string_view window, std::int64_t first_line);

  // A view of `part` that outlasts the window that it is in.
  std::string_view keep(std::string_view part) {
    return in_windows_ ? kept_.emplace_front(part) : part;
  }

  // Throws ReadError.
  [[noreturn]] void fail(Place place, Cause cause);
  [[noreturn]] void fail(Cause cause) const;

  // Warnings wait for `deliver`, since those that lead up to an error would only hide it.
  // See WarningTally for `kind`.
  void warn(std::string_view kind, Place place, Cause cause);
  void warn_at_line(std::string_view kind, int line, Cause cause);
  void deliver(const WarningHandler& on_warning);

  // Costs as much as the distance from the place that was last asked about.
  int line_of(Place place) {
    if (!lies_in(cursor_, place)) move_cursor(place);
    return saturated(cursor_line_);
  }

  // A reader that counts lines anyway can spare that cost.
  void note_line(std::string_view line, std::int64_t number) {
    cursor_ = line;
    cursor_line_ = number;
  }

  std::string_view text_from(Place place) const { return text_.substr(place - text_.data()); }

  // `word` must be in the text.
  Place first_place_of(std::string_view word) const { return &text_[text_.find(word)]; }

 private:
  struct Warning {
    std::pair<int, int> line_and_column;
    std::string message;
  };

  static bool lies_in(std::string_view text, Place place) {
    return std::less_equal()(text.data(), place) && std::less_equal()(place, end_of(text));
  }
  static int saturated(std::int64_t count) {
    return static_cast<int>(std::min<std::int64_t>(count, std::numeric_limits<int>::max()));
  }

  void move_cursor(Place place);
  void add_warning(Place place, Cause cause);
  std::string describe(Place place, std::string_view severity, Cause cause);
  std::string_view line_around(Place place) const;
  int column_of(Place place) const;

  std::string_view name_;
  std::string_view text_;
  bool in_windows_ = false;
  std::forward_list<std::string> kept_;
  std::string_view cursor_;  // lies within one line
  std::int64_t cursor_line_ = 1;
  WarningTally tally_;
  std::vector<Warning> warnings_;
};

}  // namespace lp_solve
