#include "formats/text/diagnostics.h"

#include <algorithm>

#include "formats/text/windows.h"

namespace lp_solve {
namespace {

constexpr std::size_t excerpt_reach = 60;  // bytes shown on each side of the caret

std::int64_t count_characters(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char c) { return !continues_character(c); });
}

std::int64_t count_newlines(std::string_view text) {
  std::int64_t count = 0;
  for (auto at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1)) {
    ++count;
  }
  return count;
}

// The part of `line` around `offset`, and under it a caret.
std::string excerpt(std::string_view line, std::size_t offset) {
  std::size_t first = offset - std::min(offset, excerpt_reach);
  std::size_t last = std::min(line.size(), offset + excerpt_reach);
  while (first < offset && continues_character(line[first])) ++first;
  while (last < line.size() && continues_character(line[last])) ++last;
  const std::string before = (first > 0 ? "..." : "") + escaped(line.substr(first, offset - first));
  const std::string after =
      escaped(line.substr(offset, last - offset)) + (last < line.size() ? "..." : "");
  return before + after + '\n' + std::string(count_characters(before), ' ') + '^';
}

}  // namespace

void Diagnostics::enter_window(std::string_view window, std::int64_t first_line) {
  text_ = window;
  note_line(window.substr(0, 0), first_line);
}

void Diagnostics::fail(Cause cause) const {
  if (in_windows_) throw WholeTextNeeded();
  fail_file(name_, cause);
}

void Diagnostics::fail(Place place, Cause cause) {
  if (in_windows_) throw WholeTextNeeded();
  throw ReadError(describe(place, "error", cause), line_of(place), column_of(place));
}

void Diagnostics::warn(std::string_view kind, Place place, Cause cause) {
  if (tally_.admit(kind)) add_warning(place, cause);
}

void Diagnostics::warn_at_line(std::string_view kind, int line, Cause cause) {
  if (!tally_.admit(kind)) return;
  if (in_windows_) throw WholeTextNeeded();
  std::string_view rest = text_;
  for (int skipped = 1; skipped < line; ++skipped) take_line(rest);
  add_warning(trimmed(take_line(rest)).data(), cause);
}

void Diagnostics::add_warning(Place place, Cause cause) {
  const int line = line_of(place);
  warnings_.push_back({{line, column_of(place)}, describe(place, "warning", cause)});
}

void Diagnostics::deliver(const WarningHandler& on_warning) {
  if (!on_warning) return;
  std::stable_sort(warnings_.begin(), warnings_.end(), [](const Warning& a, const Warning& b) {
    return a.line_and_column < b.line_and_column;
  });
  for (const Warning& warning : warnings_) on_warning(warning.message);
  tally_.report_rest(name_, on_warning);
}

void Diagnostics::move_cursor(Place place) {
  if (in_windows_ && !lies_in(text_, place)) throw WholeTextNeeded();
  const Place from = cursor_.data();
  cursor_line_ += place >= from ? count_newlines({from, place}) : -count_newlines({place, from});
  cursor_ = {place, 0};
}

std::string Diagnostics::describe(Place place, std::string_view severity, Cause cause) {
  const std::string position = std::string(name_) + ':' + std::to_string(line_of(place)) + ':' +
                               std::to_string(column_of(place));
  const std::string_view line = line_around(place);
  return compose_message(position, severity, cause) + '\n' + excerpt(line, place - line.data());
}

std::string_view Diagnostics::line_around(Place place) const {
  const std::string_view before(text_.data(), place);
  std::string_view rest = text_.substr(before.rfind('\n') + 1);
  return take_line(rest);
}

int Diagnostics::column_of(Place place) const {
  return saturated(count_characters({line_around(place).data(), place}) + 1);
}

}  // namespace lp_solve
