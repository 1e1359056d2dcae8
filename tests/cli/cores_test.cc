// CPU quotas, on folders that stand in for /proc and /sys.
#include "cli/cores.h"

#include <gtest/gtest.h>

#include <filesystem>

#include "lp_solve/write.h"
#include "support/scratch_folder.h"

namespace lp_solve {
namespace {

class CpuQuota : public testing::Test {
 protected:
  void put(const std::string& file, std::string_view text) const {
    const std::filesystem::path path = root_.path() + file;
    std::filesystem::create_directories(path.parent_path());
    replace_file(path, text);
  }

  void put_version_1_quota(const std::string& folder, std::string_view quota) const {
    put(folder + "/cpu.cfs_quota_us", quota);
    put(folder + "/cpu.cfs_period_us", "50000\n");
  }

  double quota() const { return cpu_quota(root_.path()); }

 private:
  ScratchFolder root_;
};

constexpr std::string_view version_2_mounts =
    "22 1 8:1 / / rw shared:1 - ext4 /dev/sda1 rw\n"
    "30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n";

TEST_F(CpuQuota, IsTheSmallestOfTheGroupAndItsParents) {
  put("/proc/self/mountinfo", version_2_mounts);
  put("/proc/self/cgroup", "0::/batch.slice/job:7/step\n");
  put("/sys/fs/cgroup/batch.slice/other/cpu.max", "1000 100000\n");
  put("/sys/fs/cgroup/batch.slice/job:7/cpu.max", "max 100000\n");
  EXPECT_EQ(quota(), infinity);
  put("/sys/fs/cgroup/batch.slice/job:7/step/cpu.max", "400000 100000\n");
  EXPECT_EQ(quota(), 4);
  put("/sys/fs/cgroup/batch.slice/cpu.max", "125000 50000\n");
  EXPECT_EQ(quota(), 2.5);
  put("/sys/fs/cgroup/cpu.max", "50000 100000\n");
  EXPECT_EQ(quota(), 0.5);
}

TEST_F(CpuQuota, FindsTheCpuControllerOfVersion1) {
  put("/proc/self/mountinfo",
      "31 22 0:27 / /groups/cpuset rw - cgroup cgroup rw,cpuset\n"
      "32 22 0:28 / /groups/cpu\\040time rw - cgroup cgroup rw,cpu,cpuacct\n"
      "33 22 0:29 / /groups/unified rw - cgroup2 cgroup2 rw\n");
  put("/proc/self/cgroup", "5:cpuset:/pinned\n4:cpu,cpuacct:/jobs/7\n0::/session\n");
  put_version_1_quota("/groups/cpuset", "1000\n");
  put_version_1_quota("/groups/cpu time/pinned", "1000\n");
  put_version_1_quota("/groups/cpu time/jobs/7", "-1\n");
  put_version_1_quota("/groups/cpu time/jobs", "150000\n");
  EXPECT_EQ(quota(), 3);
}

TEST_F(CpuQuota, StartsFromTheGroupThatAContainerIsShown) {
  put("/proc/self/mountinfo", "32 22 0:28 /pod/a /sys/fs/cgroup/cpu ro - cgroup cgroup rw,cpu\n");
  put_version_1_quota("/sys/fs/cgroup/cpu", "200000\n");
  put_version_1_quota("/sys/fs/cgroup/cpu/inner", "100000\n");
  for (const auto& [group, cores] : {std::pair{"/pod/a/inner", 2}, {"/pod/a", 4}, {"/inner", 4}}) {
    put("/proc/self/cgroup", std::string("4:cpu:") + group + '\n');
    EXPECT_EQ(quota(), cores) << group;
  }
}

TEST_F(CpuQuota, FallsBackOnTheUsualFolderWithoutProc) {
  EXPECT_EQ(quota(), infinity);
  put("/sys/fs/cgroup/cpu.max", "200000 100000\n");
  EXPECT_EQ(quota(), 2);
}

TEST_F(CpuQuota, IgnoresWhatItCannotUnderstand) {
  put("/proc/self/mountinfo", std::string("\n - \n - cgroup2\n").append(version_2_mounts));
  put("/proc/self/cgroup", "\nnonsense\n0::/a/b\n");
  put("/sys/fs/cgroup/a/b/cpu.max", "100000 0\n");
  put("/sys/fs/cgroup/a/cpu.max", "");
  put("/sys/fs/cgroup/cpu.max", "300000 100000");
  EXPECT_EQ(quota(), 3);
}

}  // namespace
}  // namespace lp_solve
