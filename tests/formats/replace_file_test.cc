#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <filesystem>

#include "formats/text/source.h"
#include "lp_solve/write.h"
#include "reading.h"
#include "support/scratch_folder.h"

namespace {
int fsync_error = 0;
}  // namespace

// The linker sends every call of fsync here, so that a test can make it fail.
extern "C" int __wrap_fsync(int /*descriptor*/) {  // NOLINT: the linker chooses the name
  errno = fsync_error;
  return fsync_error == 0 ? 0 : -1;
}

namespace lp_solve {
namespace {

namespace fs = std::filesystem;

constexpr uid_t other_user = 60'001;

class ReplaceFile : public testing::Test {
 protected:
  void TearDown() override {
    fsync_error = 0;
    ASSERT_EQ(seteuid(getuid()), 0);
  }

  // Permissions do not bind root. False if root cannot take another user's place.
  bool act_as_ordinary_user() const {
    if (geteuid() != 0) return true;
    return chown(path(".").c_str(), other_user, -1) == 0 && seteuid(other_user) == 0 &&
           faccessat(AT_FDCWD, path(".").c_str(), W_OK, AT_EACCESS) == 0;
  }

  std::string path(const std::string& name) const { return folder_.path() + '/' + name; }
  std::string content(const std::string& name) const {
    return std::string(read_bytes(path(name)).view());
  }
  std::pair<uid_t, gid_t> owner(const std::string& name) const {
    struct stat status {};
    EXPECT_EQ(stat(path(name).c_str(), &status), 0);
    return {status.st_uid, status.st_gid};
  }
  std::ptrdiff_t file_count() const {
    return std::distance(fs::directory_iterator(folder_.path()), {});
  }

  void expect_failure_at_100_bytes(const std::string& name) const {
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{100, usual.rlim_max};
    const auto usual_handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    EXPECT_THROW(replace_file(path(name), std::string(1000, 'x')), WriteError);
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, usual_handler);
  }

 private:
  ScratchFolder folder_;
};

TEST_F(ReplaceFile, KeepsPermissionsAndLinks) {
  replace_file(path("a"), "old and long");
  fs::permissions(path("a"), fs::perms::owner_all);
  fs::create_symlink("a", path("link"));
  replace_file(path("link"), "new");
  EXPECT_EQ(content("a"), "new");
  EXPECT_EQ(fs::status(path("a")).permissions(), fs::perms::owner_all);
  EXPECT_TRUE(fs::is_symlink(path("link")));
  EXPECT_EQ(file_count(), 2);
}

TEST_F(ReplaceFile, MakesTheFileThatADanglingLinkNames) {
  fs::create_directory(path("sub"));
  fs::create_symlink("../a", path("sub/near"));
  fs::create_symlink(path("sub/near"), path("far"));
  replace_file(path("far"), "new");
  EXPECT_EQ(content("a"), "new");
  EXPECT_TRUE(fs::is_symlink(path("far")) && fs::is_symlink(path("sub/near")));
}

TEST_F(ReplaceFile, RefusesALoopOfLinks) {
  fs::create_symlink("loop", path("loop"));
  EXPECT_THROW(replace_file(path("loop"), "new"), WriteError);
  EXPECT_TRUE(fs::is_symlink(path("loop")));
}

TEST_F(ReplaceFile, KeepsHardLinks) {
  replace_file(path("a"), "old");
  fs::create_hard_link(path("a"), path("b"));
  for (const char* text : {"new and longer", "short", ""}) {
    replace_file(path("a"), text);
    EXPECT_EQ(content("b"), text);
  }
}

TEST_F(ReplaceFile, KeepsTheOwner) {
  replace_file(path("a"), "old");
  const std::pair<uid_t, gid_t> third_party{other_user + 1, other_user + 2};
  if (chown(path("a").c_str(), third_party.first, third_party.second) != 0) {
    GTEST_SKIP() << "only root can give a file away";
  }
  fs::permissions(path("a"), fs::perms::all);
  replace_file(path("a"), "by root");
  EXPECT_EQ(owner("a"), third_party);
  if (!act_as_ordinary_user()) GTEST_SKIP() << "cannot act as an ordinary user";
  replace_file(path("a"), "by a user");
  EXPECT_EQ(owner("a"), third_party);
  EXPECT_EQ(content("a"), "by a user");
  EXPECT_EQ(file_count(), 1);
}

TEST_F(ReplaceFile, KeepsAnAccessList) {
  // After the version, each entry is its permissions and kind, and then a user. The second entry
  // lets `other_user` read.
  constexpr std::array<std::uint32_t, 11> list{2,   0x60001, ~0U, 0x40002, other_user, 0x4,
                                               ~0U, 0x40010, ~0U, 0x20,    ~0U};
  constexpr const char* attribute = "system.posix_acl_access";
  replace_file(path("a"), "old");
  if (setxattr(path("a").c_str(), attribute, list.data(), sizeof list, 0) != 0) {
    GTEST_SKIP() << "this file system has no access lists";
  }
  replace_file(path("a"), "new");
  EXPECT_EQ(content("a"), "new");
  EXPECT_EQ(getxattr(path("a").c_str(), attribute, nullptr, 0), sizeof list);
}

TEST_F(ReplaceFile, AsksOnlyTheFileForPermission) {
  if (!act_as_ordinary_user()) GTEST_SKIP() << "cannot act as an ordinary user";
  replace_file(path("a"), "old and long");
  replace_file(path("locked"), "old");
  fs::permissions(path("locked"), fs::perms::owner_read);
  EXPECT_THROW(replace_file(path("locked"), "new"), WriteError);
  EXPECT_EQ(content("locked"), "old");

  fs::permissions(path("."), fs::perms::owner_read | fs::perms::owner_exec);
  replace_file(path("a"), "new");
  EXPECT_EQ(content("a"), "new");
  EXPECT_THROW(replace_file(path("b"), "new"), WriteError);
}

TEST_F(ReplaceFile, LeavesTheOldFileWhenAWriteFails) {
  for (const std::string& old : {std::string(3, 'o'), std::string(2000, 'o')}) {
    replace_file(path("a"), old);
    expect_failure_at_100_bytes("a");
    EXPECT_EQ(content("a"), old);
    EXPECT_EQ(file_count(), 1);

    fs::create_hard_link(path("a"), path("b"));
    expect_failure_at_100_bytes("b");
    EXPECT_EQ(content("a"), old);
    fs::remove(path("b"));
  }
  expect_failure_at_100_bytes("new");
  EXPECT_EQ(file_count(), 1);
}

TEST_F(ReplaceFile, LeavesTheOldFileUntilTheNewOneIsOnDisk) {
  replace_file(path("a"), "old");
  fsync_error = EIO;
  EXPECT_THROW(replace_file(path("a"), "new"), WriteError);
  EXPECT_EQ(content("a"), "old");
  EXPECT_EQ(file_count(), 1);
  fsync_error = EINVAL;  // the file system has no fsync
  replace_file(path("a"), "new");
  EXPECT_EQ(content("a"), "new");
}

TEST_F(ReplaceFile, ReportsAPathThatCannotBeWritten) {
  EXPECT_THROW(replace_file(path("no/folder"), "x"), WriteError);
  EXPECT_THROW(replace_file(path("."), "x"), WriteError);
}

TEST_F(ReplaceFile, CarriesAModelToDiskAndBack) {
  const Model model = read_text("max: 2 x; c: x + y <= 4;");
  write_file(model, path("m.lp"));
  EXPECT_EQ(summary_of(read_file(path("m.lp"))), summary_of(model));
}

TEST_F(ReplaceFile, RefusesToReadAFileOverTheLimit) {
  replace_file(path("huge"), "");
  fs::resize_file(path("huge"), (std::uintmax_t{1} << 32) + 1);  // a hole, which takes no room
  try {
    read_file(path("huge"));
    FAIL() << "no error";
  } catch (const ReadError& error) {
    EXPECT_TRUE(contains(error.what(), "limit of 4 GiB"));
  }
}

}  // namespace
}  // namespace lp_solve
