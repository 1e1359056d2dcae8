#include "formats/text/messages.h"

#include "formats/text/words.h"

namespace lp_solve {
namespace {

constexpr int warnings_shown_per_kind = 5;
constexpr std::size_t longest_quoted_part = 160;

// The C1 controls, U+0080 to U+009F, take two bytes in UTF-8.
bool starts_wide_control(std::string_view text) {
  return text.size() >= 2 && text[0] == '\xC2' && static_cast<unsigned char>(text[1]) < 0xA0;
}

}  // namespace

std::string escaped(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string result;
  for (; !text.empty(); text.remove_prefix(1)) {
    const bool wide_control = starts_wide_control(text);
    if (wide_control) text.remove_prefix(1);
    const auto byte = static_cast<unsigned char>(text.front());
    if (byte == '\t') {
      result += ' ';
    } else if (wide_control || byte < ' ' || byte == 0x7F) {
      result += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
    } else {
      result += text.front();
    }
  }
  return result;
}

std::string_view clipped(std::string_view text, std::size_t size) {
  while (size > 0 && size < text.size() && continues_character(text[size])) --size;
  return text.substr(0, size);
}

std::string abridged(std::string_view text, std::size_t size) {
  return escaped(clipped(text, size)) + (text.size() > size ? "..." : "");
}

std::string compose_message(std::string_view place, std::string_view severity, Cause cause) {
  std::string message = escaped(place);
  message.append(": ").append(severity).append(": ");
  for (const std::string_view part : cause) message += abridged(part, longest_quoted_part);
  return message;
}

void fail_file(std::string_view source_name, Cause cause) {
  throw ReadError(compose_message(source_name, "error", cause));
}

bool WarningTally::admit(std::string_view kind) {
  for (Count& count : counts_) {
    if (count.kind == kind) return ++count.seen <= warnings_shown_per_kind;
  }
  counts_.push_back({kind, 1});
  return true;
}

void WarningTally::report_rest(std::string_view place, const WarningHandler& on_warning) const {
  for (const auto& [kind, seen] : counts_) {
    if (seen <= warnings_shown_per_kind) continue;
    const std::string rest = std::to_string(seen - warnings_shown_per_kind);
    on_warning(compose_message(place, "warning", {kind, ": ", rest, " more not shown"}));
  }
}

}  // namespace lp_solve
