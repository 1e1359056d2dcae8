#include "cli/cores.h"

#include <sched.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <thread>

#include "lp_solve/problem.h"

namespace lp_solve {
namespace {

int cores_by_affinity() {
#ifdef CPU_COUNT
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return static_cast<int>(std::thread::hardware_concurrency());
}

// The first two numbers of a file. One that is missing is 0.
std::array<double, 2> leading_numbers(const char* path) {
  std::array<double, 2> numbers{};
  if (std::FILE* file = std::fopen(path, "r")) {
    for (double& number : numbers) {
      if (std::fscanf(file, "%lf", &number) != 1) break;
    }
    std::fclose(file);
  }
  return numbers;
}

// A control group may use `quota` microseconds of CPU time in each `period`. Version 2 keeps both
// in one file, and version 1 in two.
double cores_by_quota() {
  auto [quota, period] = leading_numbers("/sys/fs/cgroup/cpu.max");
  if (quota <= 0) {
    quota = leading_numbers("/sys/fs/cgroup/cpu/cpu.cfs_quota_us")[0];
    if (quota > 0) period = leading_numbers("/sys/fs/cgroup/cpu/cpu.cfs_period_us")[0];
  }
  return quota > 0 && period > 0 ? std::ceil(quota / period) : infinity;
}

}  // namespace

int usable_cores() {
  return std::max(1, static_cast<int>(std::min<double>(cores_by_affinity(), cores_by_quota())));
}

}  // namespace lp_solve
