#include "formats/staged_file.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <memory>
#include <optional>
#include <utility>

#include "formats/destination.h"
#include "lp_solve/write.h"

namespace lp_solve {
namespace {

constexpr std::size_t staged_buffer_bytes = std::size_t{1} << 18;

// Returns -1, with errno set, if the folder takes no new file.
int open_nameless_file(const std::string& folder) {
  std::string name = folder + ".lp_solve-XXXXXX";
  const int descriptor = mkostemp(name.data(), O_CLOEXEC);
  if (descriptor >= 0) unlink(name.c_str());
  return descriptor;
}

int open_in_temporary_folder(const std::string& path) {
  const char* const chosen = std::getenv("TMPDIR");
  const std::string folder = chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
  const int descriptor = open_nameless_file(folder + '/');
  if (descriptor < 0) fail_to_write(path + " (by way of " + folder + ")", errno);
  return descriptor;
}

// A file's own folder is preferred, since it is known to be meant for so much text.
int open_stage_for(const std::string& path) {
  if (const std::optional<int> descriptor = own_descriptor(path)) {
    const int flags = fcntl(*descriptor, F_GETFL);
    if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY) fail_to_write(path, EBADF);
    return open_in_temporary_folder(path);
  }
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) fail_to_write(path, errno);
  if (exists && S_ISDIR(old.st_mode)) fail_to_write(path, EISDIR);
  if (exists && faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) != 0) {
    fail_to_write(path, errno);
  }
  if (!exists || S_ISREG(old.st_mode)) {
    const int descriptor = open_nameless_file(folder_of(link_target(path)));
    if (descriptor >= 0) return descriptor;
    if (!exists) fail_to_write(path, errno);
  }
  return open_in_temporary_folder(path);
}

}  // namespace

StagedFile::StagedFile(std::string path) : path_(std::move(path)), file_(open_stage_for(path_)) {}

void StagedFile::append(std::string_view text) {
  pending_ += text;
  if (pending_.size() >= staged_buffer_bytes) flush();
}

void StagedFile::overwrite(std::int64_t offset, std::string_view text) {
  flush();
  write_at(offset, text);
}

void StagedFile::write_at(std::int64_t offset, std::string_view text) {
  if (lseek(file_.get(), offset, SEEK_SET) < 0 || !write_all(file_.get(), text)) {
    fail_to_write(path_, errno);
  }
}

void StagedFile::flush() {
  write_at(flushed_, pending_);
  flushed_ += std::ssize(pending_);
  pending_.clear();
}

void StagedFile::put_in_place() {
  if (flushed_ == 0) return replace_file(path_, pending_);
  flush();
  const auto size = static_cast<std::size_t>(flushed_);
  void* const start = mmap(nullptr, size, PROT_READ, MAP_SHARED, file_.get(), 0);
  if (start == MAP_FAILED) fail_to_write(path_, errno);  // NOLINT(*-no-int-to-ptr)
  const auto unmap = [size](void* mapped) { munmap(mapped, size); };
  const std::unique_ptr<void, decltype(unmap)> mapping(start, unmap);
  replace_file(path_, {static_cast<const char*>(start), size});
}

}  // namespace lp_solve
