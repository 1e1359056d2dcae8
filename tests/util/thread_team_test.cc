#include "util/thread_team.h"

#include <gtest/gtest.h>

#include <atomic>
#include <thread>
#include <vector>

namespace lp_solve {
namespace {

constexpr double much_work = 1e9;

TEST(ThreadTeam, RunsEachJobOnceInRoundsOfAnySize) {
  for (const int size : {1, 2, 5}) {
    ThreadTeam team(size);
    for (int count = 0; count < 200; ++count) {
      std::vector<std::atomic<int>> runs(count);
      team.run(count, much_work,
               [&](int index, int worker) { runs[index] += worker < size ? 1 : 9; });
      for (const std::atomic<int>& times : runs) ASSERT_EQ(times, 1);
    }
  }
}

TEST(ThreadTeam, InOrderEachJobMayWaitForTheOneBefore) {
  ThreadTeam team(3);
  team.run(50, much_work, [](int /*index*/, int /*worker*/) {});
  std::atomic<int> finished = 0;
  team.run_in_order(50, much_work, [&](int index, int /*worker*/) {
    while (finished < index) std::this_thread::yield();
    ++finished;
  });
  EXPECT_EQ(finished, 50);
}

}  // namespace
}  // namespace lp_solve
