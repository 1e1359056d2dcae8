#include "report/json_writer.h"

#include <bit>
#include <cmath>
#include <cstddef>
#include <utility>

#include "report/numbers.h"

namespace lp_solve {
namespace {

// The length of the character of two to four bytes that `text` begins with, or 0 if there is none.
std::size_t multibyte_length(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  if (first < 0xc2 || first > 0xf4) return 0;
  const std::size_t length = std::countl_one(first);
  if (text.size() < length) return 0;
  char32_t code = first & (0x7fU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xc0) != 0x80) return 0;
    code = (code << 6) | (byte & 0x3f);
  }
  const bool overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  const bool surrogate = code >= 0xd800 && code <= 0xdfff;
  return overlong || surrogate || code > 0x10ffff ? 0 : length;
}

void write_escaped(Output& out, unsigned char byte) {
  constexpr std::string_view hex_digits = "0123456789abcdef";
  if (byte == '"' || byte == '\\') {
    out << '\\' << static_cast<char>(byte);
  } else if (byte == '\n') {
    out << "\\n";
  } else if (byte < ' ' || byte > '~') {
    out << "\\u00" << hex_digits[byte / 16] << hex_digits[byte % 16];
  } else {
    out << static_cast<char>(byte);
  }
}

}  // namespace

void JsonWriter::begin(char opener, char closer, Layout layout) {
  begin_item();
  out_ << opener;
  open_.push_back({closer, layout});
}

void JsonWriter::end() {
  const Container container = open_.back();
  open_.pop_back();
  if (container.layout == Layout::item_per_line && !container.empty) new_line();
  out_ << container.closer;
  if (open_.empty()) out_ << '\n';
}

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  out_ << ": ";
  after_key_ = true;
  return *this;
}

void JsonWriter::string(std::string_view text) {
  begin_item();
  out_ << '"';
  while (!text.empty()) {
    if (const std::size_t length = multibyte_length(text); length > 0) {
      out_ << text.substr(0, length);
      text.remove_prefix(length);
    } else {
      write_escaped(out_, text[0]);
      text.remove_prefix(1);
    }
  }
  out_ << '"';
}

void JsonWriter::boolean(bool value) {
  begin_item();
  out_ << (value ? "true" : "false");
}

void JsonWriter::number(double value) {
  begin_item();
  out_ << (std::isfinite(value) ? shortest_notation(value) : "null");
}

void JsonWriter::begin_item() {
  if (std::exchange(after_key_, false) || open_.empty()) return;
  Container& container = open_.back();
  if (container.layout == Layout::item_per_line) {
    if (!container.empty) out_ << ',';
    new_line();
  } else if (!container.empty) {
    out_ << ", ";
  }
  container.empty = false;
}

void JsonWriter::new_line() { out_ << '\n' << Right{"", 2 * open_.size()}; }

}  // namespace lp_solve
