// The one way in for every file. Whatever form the bytes had, the text of a Source is valid UTF-8
// with '\n' line ends and no NUL, and pasted look-alikes of ASCII are ASCII.
#pragma once

#include <string>
#include <string_view>

#include "formats/text/byte_buffer.h"

namespace lp_solve {

class Source {
 public:
  // An empty path means standard input.
  static Source from_file(const std::string& path);
  Source(std::string_view name, ByteBuffer bytes);

  const std::string& name() const { return name_; }
  std::string_view text() const { return text_.view(); }

 private:
  std::string name_;
  ByteBuffer text_;
};

// The bytes of a file as they are. An empty path means standard input.
ByteBuffer read_bytes(const std::string& path);

}  // namespace lp_solve
