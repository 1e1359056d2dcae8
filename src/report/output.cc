#include "report/output.h"

#include <cerrno>
#include <system_error>

#include "formats/text/descriptor.h"

namespace lp_solve {
namespace {

constexpr std::size_t flush_size = 65536;  // what a pipe holds

}  // namespace

Output& Output::operator<<(std::string_view text) {
  pending_ += text;
  if (pending_.size() >= flush_size) flush();
  return *this;
}

Output& Output::operator<<(char character) {
  pending_ += character;
  return *this;
}

Output& Output::operator<<(Left padded) {
  *this << padded.text;
  pad(padded.text, padded.width);
  return *this;
}

Output& Output::operator<<(Right padded) {
  pad(padded.text, padded.width);
  return *this << padded.text;
}

void Output::pad(std::string_view text, std::size_t width) {
  if (text.size() < width) pending_.append(width - text.size(), ' ');
}

void Output::flush() {
  if (descriptor_ == no_descriptor) return;
  const bool written = write_all(descriptor_, pending_);
  pending_.clear();
  if (!written) {
    throw OutputError("cannot write the output: " + std::generic_category().message(errno));
  }
}

}  // namespace lp_solve
