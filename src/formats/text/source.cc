#include "formats/text/source.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <utility>

#include "formats/input_limits.h"
#include "formats/text/descriptor.h"
#include "formats/text/diagnostics.h"
#include "formats/text/encoding.h"
#include "formats/text/gzip.h"

namespace lp_solve {
namespace {

constexpr std::size_t least_read_bytes = 16384;

std::string_view name_in_messages(const std::string& path) {
  return path.empty() ? std::string_view("<stdin>") : path;
}

ByteBuffer read_to_end(int descriptor, std::string_view name) {
  constexpr std::string_view too_large = "the input exceeds the limit of 4 GiB";
  ByteBuffer bytes;
  struct stat status {};
  if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
    const auto size = static_cast<std::size_t>(status.st_size);
    if (size > max_input_bytes) fail_file(name, {too_large});
    bytes.room(size + least_read_bytes);
  }
  while (true) {
    const std::span<char> room = bytes.room(least_read_bytes);
    const ssize_t count = read(descriptor, room.data(), room.size());
    if (count == 0) return bytes;
    if (count > 0) {
      bytes.commit(static_cast<std::size_t>(count));
      if (bytes.size() > max_input_bytes) fail_file(name, {too_large});
    } else if (!may_retry(descriptor, POLLIN)) {
      fail_file(name, {"cannot read: ", std::strerror(errno)});
    }
  }
}

void refuse_other_archives(std::string_view bytes, std::string_view name) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> signatures{
      {{"BZh91AY", "bzip2"},
       {"\xFD\x37zXZ", "xz"},
       {"\x28\xB5\x2F\xFD", "zstd"},
       {"PK\3\4", "zip"}}};
  for (const auto& [signature, packer] : signatures) {
    if (bytes.starts_with(signature)) {
      fail_file(name, {"this is a ", packer, " file; only plain and gzipped text can be read"});
    }
  }
}

}  // namespace

ByteBuffer read_bytes(const std::string& path) {
  if (path.empty()) return read_to_end(STDIN_FILENO, name_in_messages(path));
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.is_open()) fail_file(path, {"cannot open: ", std::strerror(errno)});
  return read_to_end(file.get(), path);
}

Source Source::from_file(const std::string& path) {
  return {name_in_messages(path), read_bytes(path)};
}

Source::Source(std::string_view name, ByteBuffer bytes) : name_(name), text_(std::move(bytes)) {
  if (is_gzip(text())) text_ = gunzip(text(), name_);
  refuse_other_archives(text(), name_);
  if (is_plain_ascii(text())) return;
  text_ = decode_text(text());
  if (const std::size_t nul = text().find('\0'); nul != std::string_view::npos) {
    Diagnostics(*this).fail(&text()[nul], {"a NUL byte: this is not a text file"});
  }
}

}  // namespace lp_solve
