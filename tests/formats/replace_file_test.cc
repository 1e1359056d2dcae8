#include <sys/resource.h>

#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "formats/text/source.h"
#include "lp_solve/write.h"
#include "reading.h"

namespace lp_solve {
namespace {

namespace fs = std::filesystem;

class ReplaceFile : public testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(mkdtemp(folder_.data()), nullptr); }
  void TearDown() override { fs::remove_all(folder_); }

  std::string path(const std::string& name) const { return folder_ + '/' + name; }
  std::string content(const std::string& name) const {
    return std::string(read_bytes(path(name)).view());
  }
  std::ptrdiff_t file_count() const { return std::distance(fs::directory_iterator(folder_), {}); }

 private:
  std::string folder_ = testing::TempDir() + "lp_solve_test_XXXXXX";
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

TEST_F(ReplaceFile, LeavesTheOldFileWhenAWriteFails) {
  replace_file(path("a"), "old");
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{100, usual.rlim_max};
  const auto usual_handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  EXPECT_THROW(replace_file(path("a"), std::string(1000, 'x')), WriteError);
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, usual_handler);
  EXPECT_EQ(content("a"), "old");
  EXPECT_EQ(file_count(), 1);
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
