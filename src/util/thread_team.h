// Threads for many short rounds of jobs, where parallel_for would spend its time on starting them.
// They start with the first round that is long enough to gain, and end with the team. Which thread
// takes a job is left to chance, so nothing that a job computes may depend on it.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <functional>
#include <thread>
#include <vector>

namespace lp_solve {

class ThreadTeam {
 public:
  explicit ThreadTeam(int size = 1) : size_(std::max(size, 1)) {}
  ThreadTeam(const ThreadTeam&) = delete;
  ThreadTeam& operator=(const ThreadTeam&) = delete;
  ~ThreadTeam();

  int size() const { return size_; }

  // Calls `job(index, worker)` for each index below `count`. Jobs start in rising order, so one may
  // wait for an earlier one. They must not throw. `work` is about the counted work of them all.
  void run(int count, double work, const std::function<void(int, int)>& job);

  // Cuts the indices below `size` into ranges that depend on nothing else, and calls
  // `job(first, end)` for each.
  template <class Job>
  void for_ranges(int size, double work, Job job) {
    run(range_count(size), work, [&](int range, int /*worker*/) {
      job(range * range_length,
          std::min(size - range * range_length, range_length) + range * range_length);
    });
  }

  // The same, but it folds the results of the ranges, in their order.
  template <class Result, class Job, class Fold>
  Result fold_ranges(int size, double work, Result result, Job job, Fold fold) {
    std::vector<Result> parts(range_count(size));
    for_ranges(size, work,
               [&](int first, int end) { parts[first / range_length] = job(first, end); });
    for (const Result& part : parts) result = fold(result, part);
    return result;
  }

 private:
  static constexpr int range_length = 2048;
  static int range_count(int size) { return (size + range_length - 1) / range_length; }

  void start_threads(int count);
  void serve(int worker);
  void take_jobs(int worker);

  int size_;
  std::vector<std::jthread> threads_;
  const std::function<void(int, int)>* job_ = nullptr;
  int count_ = 0;
  std::atomic<int> unclaimed_ = 0;  // a thread may read the two above while it holds a job
  std::atomic<int> unfinished_ = 0;
  std::atomic<std::uint32_t> round_ = 0;
  std::atomic<bool> is_over_ = false;
};

}  // namespace lp_solve
