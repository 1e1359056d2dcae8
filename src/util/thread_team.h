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
  explicit ThreadTeam(int size = 1) : size_(std::max(size, 1)), shares_(size_) {}
  ThreadTeam(const ThreadTeam&) = delete;
  ThreadTeam& operator=(const ThreadTeam&) = delete;
  ~ThreadTeam();

  int size() const { return size_; }

  using IndexJob = std::function<void(int index, int worker)>;

  // Calls the job for each index below `count`. It must not throw. `work` is about the counted work
  // of all calls. A worker starts on the same stretch of the indices in every round, so that it
  // finds their data in its own cache, and then helps the others.
  void run(int count, double work, const IndexJob& job) { run_round(count, work, job, false); }
  // The same, but the jobs start in rising order, so one may wait for an earlier one.
  void run_in_order(int count, double work, const IndexJob& job) {
    run_round(count, work, job, true);
  }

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

  static constexpr int range_length = 2048;

 private:
  // The jobs that one worker starts with. A thread may read `end` and `job_` while it holds a job.
  struct alignas(64) Share {
    std::atomic<int> unclaimed = 0;
    int end = 0;
  };

  static int range_count(int size) { return (size + range_length - 1) / range_length; }

  void run_round(int count, double work, const IndexJob& job, bool is_in_order);
  void start_threads(int count);
  void serve(int worker);
  void take_jobs(int worker);

  int size_;
  std::vector<std::jthread> threads_;
  std::vector<Share> shares_;
  const IndexJob* job_ = nullptr;
  std::atomic<int> unfinished_ = 0;
  std::atomic<std::uint32_t> round_ = 0;
  std::atomic<bool> is_over_ = false;
};

}  // namespace lp_solve
