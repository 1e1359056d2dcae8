// The way in for every file. Whatever form the bytes had, the text of a Source is valid UTF-8
// with '\n' line ends and no NUL, and pasted look-alikes of ASCII are ASCII.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/text/byte_buffer.h"
#include "formats/text/descriptor.h"
#include "formats/text/windows.h"
#include "lp_solve/read.h"

namespace lp_solve {

class Source {
 public:
  // An empty path means standard input. A warning is of packed bytes that are not in the text.
  static Source from_file(const std::string& path, const WarningHandler& on_warning = {});
  Source(std::string_view name, ByteBuffer bytes, const WarningHandler& on_warning = {});

  const std::string& name() const { return name_; }
  std::string_view text() const { return text_.view(); }

 private:
  std::string name_;
  ByteBuffer text_;
};

// A file that is open for reading. An empty path means standard input.
class InputFile {
 public:
  explicit InputFile(const std::string& path);

  std::string_view name() const { return name_; }  // as messages give it

  // The rest of its bytes, as they are.
  ByteBuffer read_to_end() const;

  // Only for a regular file that is larger than a window, and of which nothing has been read.
  std::optional<TextWindows> windows() const;
  void skip_to_end() const;

 private:
  int descriptor() const;

  std::string name_;
  Descriptor opened_;
  std::optional<std::size_t> regular_size_;
};

// The bytes of a file as they are. An empty path means standard input.
ByteBuffer read_bytes(const std::string& path);

}  // namespace lp_solve
