// The text goes to a new file, which reaches the disk and then takes the old one's name, so even a
// crash leaves one or the other whole. Where no new file can stand in for the old one, the old one
// is overwritten, and put back as it was if a write fails.
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <algorithm>
#include <cerrno>
#include <cstdio>

#include "formats/destination.h"
#include "formats/text/descriptor.h"
#include "lp_solve/write.h"

namespace lp_solve {
namespace {

constexpr int temporary_name_attempts = 100;

// Some file systems cannot be synchronised, which is no fault of the write.
bool reaches_disk(const Descriptor& file) {
  return fsync(file.get()) == 0 || errno == EINVAL || errno == ENOTSUP || errno == ENOSYS;
}

void write_to_stream(const std::string& path, std::string_view text) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file.is_open() || !write_all(file.get(), text) || !file.close()) fail_to_write(path, errno);
}

// A new file beside `target`. It is removed unless it is renamed to the target. Each step returns
// false, with errno set, if it fails.
class Replacement {
 public:
  Replacement(std::string target, mode_t mode) : target_(std::move(target)), file_(create(mode)) {}
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement() {
    if (!name_.empty()) unlink(name_.c_str());
  }

  bool is_open() const { return file_.is_open(); }

  bool take_owner_and_mode(const struct stat& old) {
    struct stat own {};
    if (fstat(file_.get(), &own) != 0) return false;
    const bool has_owner = own.st_uid == old.st_uid && own.st_gid == old.st_gid;
    if (!has_owner && fchown(file_.get(), old.st_uid, old.st_gid) != 0) return false;
    return own.st_mode == old.st_mode || fchmod(file_.get(), old.st_mode & 0777) == 0;
  }

  bool fill(std::string_view text) {
    return write_all(file_.get(), text) && reaches_disk(file_) && file_.close();
  }

  bool rename() {
    if (std::rename(name_.c_str(), target_.c_str()) != 0) return false;
    name_.clear();
    return true;
  }

 private:
  int create(mode_t mode) {
    const std::string stem = folder_of(target_) + ".lp_solve-" + std::to_string(getpid()) + '-';
    for (int attempt = 0; attempt < temporary_name_attempts; ++attempt) {
      std::string name = stem + std::to_string(attempt);
      const int descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
      if (descriptor >= 0) name_ = std::move(name);
      if (descriptor >= 0 || errno != EEXIST) return descriptor;
    }
    return -1;
  }

  std::string target_;
  std::string name_;  // empty if there is nothing to remove
  Descriptor file_;
};

void write_new_file(const std::string& path, std::string_view text) {
  Replacement file(link_target(path), 0666);
  if (!file.is_open() || !file.fill(text) || !file.rename()) fail_to_write(path, errno);
}

bool has_access_list([[maybe_unused]] const std::string& path) {
#ifdef __linux__
  return getxattr(path.c_str(), "system.posix_acl_access", nullptr, 0) > 0;
#else
  return false;
#endif
}

// Returns false, having changed nothing, if the folder takes no new file or the new one would not
// be all that the old one is. A file that is a mount point cannot be renamed over.
bool replace_by_renaming(const std::string& path, std::string_view text, const struct stat& old) {
  if (old.st_nlink != 1 || has_access_list(path)) return false;
  Replacement file(link_target(path), 0600);
  if (!file.is_open() || !file.take_owner_and_mode(old)) return false;
  if (!file.fill(text)) fail_to_write(path, errno);
  return file.rename();
}

// Returns fewer bytes, or none, if the file cannot be read.
std::string leading_bytes(const std::string& path, std::size_t count) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  std::string bytes(count, '\0');
  std::size_t size = 0;
  for (ssize_t got = 1; got > 0 && size < count; size += std::max<ssize_t>(got, 0)) {
    got = read(file.get(), bytes.data() + size, count - size);
  }
  bytes.resize(size);
  return bytes;
}

bool write_at(const Descriptor& file, std::size_t offset, std::string_view text) {
  return lseek(file.get(), static_cast<off_t>(offset), SEEK_SET) >= 0 &&
         write_all(file.get(), text);
}

// What lies beyond the old end goes first, so a full disk shows before any old byte is touched.
void overwrite(const std::string& path, std::string_view text, off_t old_size) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
  if (!file.is_open()) fail_to_write(path, errno);
  const std::size_t overlap = std::min<std::size_t>(old_size, text.size());
  const std::string old_bytes = leading_bytes(path, overlap);
  if (!write_at(file, overlap, text.substr(overlap)) ||
      !write_at(file, 0, text.substr(0, overlap)) || !reaches_disk(file) ||
      ftruncate(file.get(), static_cast<off_t>(text.size())) != 0) {
    const int error = errno;
    [[maybe_unused]] const int ignored = ftruncate(file.get(), old_size);
    write_at(file, 0, old_bytes);
    fail_to_write(path, error);
  }
  if (!file.close()) fail_to_write(path, errno);
}

}  // namespace

void replace_file(const std::string& path, std::string_view text) {
  struct stat old {};
  if (const std::optional<int> descriptor = own_descriptor(path)) {
    if (!write_all(*descriptor, text)) fail_to_write(path, errno);
  } else if (stat(path.c_str(), &old) != 0) {
    if (errno != ENOENT) fail_to_write(path, errno);
    write_new_file(path, text);
  } else if (!S_ISREG(old.st_mode)) {
    write_to_stream(path, text);
  } else if (faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) != 0) {
    fail_to_write(path, errno);
  } else if (!replace_by_renaming(path, text, old)) {
    overwrite(path, text, old.st_size);
  }
}

}  // namespace lp_solve
