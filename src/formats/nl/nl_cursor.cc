#include "formats/nl/nl_cursor.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <string>

#include "formats/exact_numbers.h"
#include "formats/input_limits.h"
#include "formats/text/diagnostics.h"
#include "formats/text/numbers.h"

namespace lp_solve {

void NlCursor::end_header(bool is_big_endian) {
  is_binary_ = source_ == nullptr;
  swaps_bytes_ = is_big_endian != (std::endian::native == std::endian::big);
}

bool NlCursor::at_end() {
  while (next_ < size() && at_end_of_line()) skip_line();
  return next_ == size();
}

bool NlCursor::at_end_of_line() {
  if (is_binary_) return false;
  next_ = std::min(bytes_.find_first_not_of(" \t\r", next_), size());
  return next_ == size() || bytes_[next_] == '\n' || bytes_[next_] == '#';
}

void NlCursor::end_record() {
  if (is_binary_) return;
  if (!at_end_of_line()) fail({"unexpected '", word(), "' at the end of the line"});
  skip_line();
}

void NlCursor::skip_line() { next_ = std::min(bytes_.find('\n', next_), size() - 1) + 1; }

std::string_view NlCursor::take(std::size_t count) {
  field_ = next_;
  if (count > size() - next_) fail({"the file ends too early"});
  next_ += count;
  return bytes_.substr(field_, count);
}

template <class Number>
Number NlCursor::take_binary() {
  std::array<char, sizeof(Number)> bytes{};
  std::ranges::copy(take(bytes.size()), bytes.begin());
  if (swaps_bytes_) std::ranges::reverse(bytes);
  return std::bit_cast<Number>(bytes);
}

char NlCursor::letter() {
  at_end_of_line();
  return take(1).front();
}

std::string_view NlCursor::word() {
  std::size_t length = 0;
  if (is_binary_) {
    length = take_binary<std::uint32_t>();
  } else if (at_end_of_line()) {
    take(1);
    fail({"the line ends too early"});
  } else {
    const auto* const end = std::find_if(&bytes_[next_], bytes_.end(), [](char c) {
      return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '#';
    });
    length = end - &bytes_[next_];
  }
  const std::string_view text = take(length);
  if (length > max_name_bytes) fail({"a word is longer than 4096 bytes"});
  return text;
}

double NlCursor::real() {
  const double value = is_binary_ ? take_binary<double>() : number_or_nan(word());
  if (std::isnan(value)) fail({"expected a number"});
  return value + 0.0;
}

ExactDecimal NlCursor::exact_real() {
  const double value = as_written(real());
  const std::string_view text = bytes_.substr(field_, next_ - field_);
  const std::string_view fault =
      is_binary_ ? exactness_fault(ExactDecimal(value)) : literal_exactness_fault(text);
  if (!fault.empty()) fail({"this number ", fault});
  return is_binary_ ? ExactDecimal(value) : ExactDecimal(text);
}

int NlCursor::integer() {
  if (is_binary_) return take_binary<std::int32_t>();
  const std::string_view text = word();
  int value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || end != text.end()) {
    fail({"expected a whole number of at most 2^31 - 1, not '", text, "'"});
  }
  return value;
}

int NlCursor::short_integer() { return is_binary_ ? take_binary<std::int16_t>() : integer(); }

void NlCursor::fail(Cause cause) const {
  if (source_ != nullptr) Diagnostics(*source_).fail(bytes_.data() + field_, cause);
  fail_file(std::string(name_) + ": byte " + std::to_string(field_), cause);
}

}  // namespace lp_solve
