#include "formats/destination.h"

#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <string_view>

#include "formats/text/messages.h"
#include "formats/text/words.h"
#include "lp_solve/write.h"

namespace lp_solve {
namespace {

constexpr int longest_link_chain = 40;  // as in Linux

// Empty if there is no such file.
std::string canonical_path(const std::string& path) {
  std::array<char, PATH_MAX> buffer{};
  return realpath(path.c_str(), buffer.data()) == nullptr ? "" : buffer.data();
}

// The usual spellings count even where /dev or /proc is not mounted.
bool lists_own_descriptors(const std::string& folder) {
  const std::string canonical = canonical_path(folder + '.');
  for (const char* known : {"/dev/fd/", "/proc/self/fd/", "/proc/thread-self/fd/"}) {
    if (folder == known || (!canonical.empty() && canonical == canonical_path(known))) return true;
  }
  return false;
}

std::optional<int> descriptor_named(const std::string& path) {
  if (path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  const std::string folder = folder_of(path);
  const std::string_view name = std::string_view{path}.substr(folder.size());
  int number = -1;
  const bool is_number = std::from_chars(name.data(), end_of(name), number).ptr == end_of(name);
  if (is_number && number >= 0 && lists_own_descriptors(folder)) return number;
  return std::nullopt;
}

// Devices do not count: two streams that both go to /dev/null are not mixed.
bool is_file_of(int descriptor, const std::string& path) {
  struct stat named {};
  struct stat opened {};
  return stat(path.c_str(), &named) == 0 && fstat(descriptor, &opened) == 0 &&
         named.st_dev == opened.st_dev && named.st_ino == opened.st_ino && !S_ISCHR(named.st_mode);
}

}  // namespace

std::string link_target(std::string path) {
  std::array<char, PATH_MAX> buffer{};
  for (int links = 0; links < longest_link_chain && !descriptor_named(path); ++links) {
    const ssize_t size = readlink(path.c_str(), buffer.data(), buffer.size());
    if (size <= 0) break;
    path = (buffer.front() == '/' ? "" : folder_of(path)).append(buffer.data(), size);
  }
  return path;
}

std::optional<int> own_descriptor(const std::string& path) {
  if (const std::optional<int> named = descriptor_named(link_target(path))) return named;
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    if (is_file_of(stream, path)) return stream;
  }
  return std::nullopt;
}

bool leads_to_standard_output(const std::string& path) {
  const std::optional<int> descriptor = own_descriptor(path);
  return descriptor == STDOUT_FILENO ||
         (descriptor != STDERR_FILENO && is_file_of(STDOUT_FILENO, path));
}

void fail_to_write(const std::string& path, int error) {
  throw WriteError(compose_message(path, "error", {"cannot write: ", std::strerror(error)}));
}

}  // namespace lp_solve
