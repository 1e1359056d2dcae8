#include "formats/text/windows.h"

#include <unistd.h>

#include <algorithm>

#include "formats/text/encoding.h"
#include "formats/text/gzip.h"

namespace lp_solve {

std::string_view TextWindows::next() {
  const std::string_view lines = is_file() ? read_lines() : text_.substr(offset_);
  offset_ += lines.size();
  if (!is_file() || is_plain_ascii(lines)) return lines;
  if (is_gzip(lines) || !decodes_line_by_line(lines)) throw WholeTextNeeded();
  decoded_ = decode_text(lines);
  return decoded_.view();
}

// The unfinished line at the end is dropped, and read again as the start of the next window.
std::string_view TextWindows::read_lines() {
  // Asking for more than is left shows up a file that has grown.
  const std::size_t left = total_bytes_ - offset_;
  char* const room = bytes_.room(window_bytes_).data();
  const ssize_t count = pread(descriptor_, room, window_bytes_, static_cast<off_t>(offset_));
  if (count != static_cast<ssize_t>(std::min(left, window_bytes_))) throw WholeTextNeeded();
  const std::string_view bytes(room, static_cast<std::size_t>(count));
  if (bytes.size() == left) return bytes;
  const std::size_t last_newline = bytes.rfind('\n');
  if (last_newline == std::string_view::npos) throw WholeTextNeeded();
  return bytes.substr(0, last_newline + 1);
}

}  // namespace lp_solve
