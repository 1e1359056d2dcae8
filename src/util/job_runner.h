// Lets a part of the search hand out jobs without knowing how many workers there are.
#pragma once

#include <cstdint>
#include <functional>

namespace lp_solve {

// Does the job of this number, and returns its counted work.
using NumberedJob = std::function<std::int64_t(int)>;

// Calls `job` with each number below `count`, in any order or at once. Job 0 runs on the calling
// thread, and may share out jobs of its own.
using JobRunner = std::function<void(int count, const NumberedJob& job)>;

// Uses the runner if there is one and more than one job. Otherwise the jobs run in turn.
inline void run_all(const JobRunner& run_jobs, int count, const NumberedJob& job) {
  if (run_jobs && count > 1) return run_jobs(count, job);
  for (int index = 0; index < count; ++index) job(index);
}

}  // namespace lp_solve
