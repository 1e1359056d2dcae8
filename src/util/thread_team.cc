#include "util/thread_team.h"

#include <system_error>

namespace lp_solve {
namespace {

constexpr double least_work_per_thread = 25'000;
constexpr int yields_before_sleep = 2000;  // waking a thread takes longer than a short round

}  // namespace

ThreadTeam::~ThreadTeam() {
  is_over_ = true;
  ++round_;
  round_.notify_all();
  threads_.clear();
}

void ThreadTeam::run(int count, double work, const std::function<void(int, int)>& job) {
  const int workers = static_cast<int>(
      std::min(static_cast<double>(std::min(size_, count)), work / least_work_per_thread));
  if (workers <= 1) {
    for (int index = 0; index < count; ++index) job(index, 0);
    return;
  }
  start_threads(workers - 1);
  job_ = &job;
  count_ = count;
  unfinished_ = count;
  unclaimed_ = count;
  ++round_;
  round_.notify_all();
  take_jobs(0);
  while (unfinished_ > 0) std::this_thread::yield();
}

void ThreadTeam::start_threads(int count) {
  try {
    while (static_cast<int>(threads_.size()) < count)
      threads_.emplace_back(&ThreadTeam::serve, this, static_cast<int>(threads_.size()) + 1);
  } catch (const std::system_error&) {
    // The system allows no more threads, so those that have started do it all.
    size_ = static_cast<int>(threads_.size()) + 1;
  }
}

void ThreadTeam::serve(int worker) {
  for (std::uint32_t round = round_; !is_over_; round = round_) {
    take_jobs(worker);
    for (int k = 0; k < yields_before_sleep && round_ == round; ++k) std::this_thread::yield();
    round_.wait(round);
  }
}

void ThreadTeam::take_jobs(int worker) {
  for (int left = unclaimed_; left > 0;) {
    if (!unclaimed_.compare_exchange_weak(left, left - 1)) continue;
    (*job_)(count_ - left, worker);
    --unfinished_;
    left = unclaimed_;
  }
}

}  // namespace lp_solve
