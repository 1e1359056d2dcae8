#include "formats/text/source.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "formats/input_limits.h"
#include "formats/text/archives.h"
#include "formats/text/diagnostics.h"
#include "formats/text/encoding.h"
#include "formats/text/gzip.h"

namespace lp_solve {
namespace {

constexpr std::size_t least_read_bytes = 16384;
constexpr std::string_view too_large = "the input exceeds the limit of 4 GiB";

void refuse_other_archives(std::string_view bytes, std::string_view name) {
  if (const OtherArchive* const archive = other_archive_of(bytes)) {
    fail_file(name, {"this file is packed with ", archive->name, "; only gzip is read, ",
                     "so unpack it, as in '", archive->unpacker, " FILE | lp_solve'"});
  }
}

}  // namespace

InputFile::InputFile(const std::string& path)
    : name_(path.empty() ? "<stdin>" : path),
      opened_(path.empty() ? -1 : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (!path.empty() && !opened_.is_open()) fail_file(path, {"cannot open: ", std::strerror(errno)});
  struct stat status {};
  if (fstat(descriptor(), &status) != 0 || !S_ISREG(status.st_mode)) return;
  regular_size_ = static_cast<std::size_t>(status.st_size);
  if (regular_size_ > max_input_bytes) fail_file(name_, {too_large});
}

int InputFile::descriptor() const { return opened_.is_open() ? opened_.get() : STDIN_FILENO; }

ByteBuffer InputFile::read_to_end() const {
  ByteBuffer bytes;
  bytes.room(regular_size_.value_or(0) + least_read_bytes);
  while (true) {
    const std::span<char> room = bytes.room(least_read_bytes);
    const ssize_t count = read(descriptor(), room.data(), room.size());
    if (count == 0) return bytes;
    if (count > 0) {
      bytes.commit(static_cast<std::size_t>(count));
      if (bytes.size() > max_input_bytes) fail_file(name_, {too_large});
    } else if (!may_retry(descriptor(), POLLIN)) {
      fail_file(name_, {"cannot read: ", std::strerror(errno)});
    }
  }
}

std::optional<TextWindows> InputFile::windows() const {
  const std::size_t size = regular_size_.value_or(0);
  if (size <= TextWindows::usual_bytes || lseek(descriptor(), 0, SEEK_CUR) != 0)
    return std::nullopt;
  return TextWindows(descriptor(), size);
}

void InputFile::skip_to_end() const { lseek(descriptor(), 0, SEEK_END); }

ByteBuffer read_bytes(const std::string& path) { return InputFile(path).read_to_end(); }

Source Source::from_file(const std::string& path, const WarningHandler& on_warning) {
  const InputFile file(path);
  return {file.name(), file.read_to_end(), on_warning};
}

Source::Source(std::string_view name, ByteBuffer bytes, const WarningHandler& on_warning)
    : name_(name), text_(std::move(bytes)) {
  if (is_gzip(text())) text_ = gunzip(text(), name_, on_warning);
  refuse_other_archives(text(), name_);
  if (is_plain_ascii(text())) return;
  text_ = decode_text(text());
  if (const std::size_t nul = text().find('\0'); nul != std::string_view::npos) {
    Diagnostics(*this).fail(&text()[nul], {"a NUL byte: this is not a text file"});
  }
}

}  // namespace lp_solve
