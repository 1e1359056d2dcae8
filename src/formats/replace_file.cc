#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>

#include "formats/text/descriptor.h"
#include "formats/text/messages.h"
#include "lp_solve/write.h"

namespace lp_solve {
namespace {

constexpr int temporary_name_attempts = 100;

[[noreturn]] void fail_to_write(const std::string& path, int error) {
  throw WriteError(compose_message(path, "error", {"cannot write: ", std::strerror(error)}));
}

// Opening these anew would start a redirected stream over from its beginning.
int own_descriptor(const std::string& path) {
  if (path == "/dev/stdout" || path == "/dev/fd/1") return STDOUT_FILENO;
  if (path == "/dev/stderr" || path == "/dev/fd/2") return STDERR_FILENO;
  return -1;
}

void write_in_place(const std::string& path, std::string_view text) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file.is_open() || !write_all(file.get(), text) || !file.close()) fail_to_write(path, errno);
}

// A link stays a link, and what it points to is replaced.
std::string link_target(const std::string& path) {
  const std::unique_ptr<char, decltype(&std::free)> target(realpath(path.c_str(), nullptr),
                                                           std::free);
  return target ? target.get() : path;
}

// Sets `name` to that of the new file, which lies in the same folder as `path`.
int create_temporary(const std::string& path, std::string& name) {
  const std::string stem =
      path.substr(0, path.rfind('/') + 1) + ".lp_solve-" + std::to_string(getpid());
  for (int attempt = 0; attempt < temporary_name_attempts; ++attempt) {
    name = stem + '-' + std::to_string(attempt);
    const int descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0 || errno != EEXIST) return descriptor;
  }
  return -1;
}

// `old` describes the file that is there now, if any.
void write_and_rename(const std::string& path, std::string_view text, const struct stat* old) {
  if (old != nullptr && access(path.c_str(), W_OK) != 0) fail_to_write(path, errno);
  const std::string target = link_target(path);
  std::string temporary;
  Descriptor file(create_temporary(target, temporary));
  if (!file.is_open()) fail_to_write(path, errno);
  if (old != nullptr) fchmod(file.get(), old->st_mode & 0777);
  if (!write_all(file.get(), text) || !file.close() ||
      std::rename(temporary.c_str(), target.c_str()) != 0) {
    const int error = errno;
    unlink(temporary.c_str());
    fail_to_write(path, error);
  }
}

}  // namespace

void replace_file(const std::string& path, std::string_view text) {
  struct stat status {};
  if (const int descriptor = own_descriptor(path); descriptor >= 0) {
    if (!write_all(descriptor, text)) fail_to_write(path, errno);
  } else if (stat(path.c_str(), &status) != 0) {
    write_and_rename(path, text, nullptr);
  } else if (S_ISREG(status.st_mode)) {
    write_and_rename(path, text, &status);
  } else {
    write_in_place(path, text);
  }
}

}  // namespace lp_solve
