// A text as a series of windows, each made of whole lines and decoded as a Source would be. A file
// passes through one small buffer, so it is never held in memory, and it is parsed from the cache.
#pragma once

#include <cstddef>
#include <exception>
#include <string_view>

#include "formats/text/byte_buffer.h"

namespace lp_solve {

// A file cannot be decoded, or a message about it cannot be worded, from one window. Whoever
// catches this starts again with the whole text.
class WholeTextNeeded : public std::exception {};

class TextWindows {
 public:
  // Larger windows take fewer system calls, and smaller ones leave more of the cache to the parser.
  static constexpr std::size_t usual_bytes = std::size_t{1} << 16;

  // A text that is in memory already is its own only window.
  explicit TextWindows(std::string_view text) : text_(text), total_bytes_(text.size()) {}

  // The descriptor must be that of a regular file, and its position is left alone.
  TextWindows(int descriptor, std::size_t file_bytes, std::size_t window_bytes = usual_bytes)
      : descriptor_(descriptor), total_bytes_(file_bytes), window_bytes_(window_bytes) {}

  std::size_t total_bytes() const { return total_bytes_; }

  // Valid until the next call, and empty at the end of the text.
  std::string_view next();

  // A second pass over the same text, which leaves this one as it is.
  TextWindows from_start() const {
    return is_file() ? TextWindows(descriptor_, total_bytes_, window_bytes_) : TextWindows(text_);
  }

 private:
  bool is_file() const { return descriptor_ >= 0; }
  std::string_view read_lines();

  std::string_view text_;
  int descriptor_ = -1;
  std::size_t total_bytes_;
  std::size_t window_bytes_ = 0;
  std::size_t offset_ = 0;
  ByteBuffer bytes_;
  ByteBuffer decoded_;
};

}  // namespace lp_solve
