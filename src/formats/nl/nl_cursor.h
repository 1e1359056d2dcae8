// Reads the fields of an .nl file, in text or binary form. Either way a record is a letter or not,
// and then some numbers. In text it fills a line, which may end with a comment.
#pragma once

#include <cstddef>
#include <string_view>

#include "formats/exact_decimal.h"
#include "formats/text/messages.h"
#include "formats/text/source.h"

namespace lp_solve {

class NlCursor {
 public:
  // For a text file, whose errors give their line.
  explicit NlCursor(const Source& source)
      : source_(&source), name_(source.name()), bytes_(source.text()) {}
  // For a binary file, whose header is text too.
  NlCursor(std::string_view name, std::string_view bytes) : name_(name), bytes_(bytes) {}

  std::size_t size() const { return bytes_.size(); }
  void end_header(bool is_big_endian);

  bool at_end();
  bool at_end_of_line();
  void end_record();
  void skip_line();

  char letter();
  double real();              // never NaN
  ExactDecimal exact_real();  // with every digit, or an error
  int integer();
  int short_integer();
  std::string_view word();

  // Throws a ReadError at the last field that was read.
  [[noreturn]] void fail(Cause cause) const;

 private:
  std::string_view take(std::size_t count);
  template <class Number>
  Number take_binary();

  const Source* source_ = nullptr;
  std::string_view name_;
  std::string_view bytes_;
  std::size_t field_ = 0;
  std::size_t next_ = 0;
  bool is_binary_ = false;
  bool swaps_bytes_ = false;
};

}  // namespace lp_solve
