#include "util/thread_team.h"

#include <system_error>
#include <utility>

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

void ThreadTeam::run_round(int count, double work, const IndexJob& job, bool is_in_order) {
  const int workers = static_cast<int>(
      std::min(static_cast<double>(std::min(size_, count)), work / least_work_per_thread));
  if (workers <= 1) {
    for (int index = 0; index < count; ++index) job(index, 0);
    return;
  }
  start_threads(workers - 1);
  job_ = &job;
  unfinished_ = count;
  const std::int64_t share_count = is_in_order ? 1 : std::ssize(threads_) + 1;
  for (int k = 0, first = 0; k < share_count; ++k) {
    Share& share = shares_[k];
    share.end = static_cast<int>(std::int64_t{count} * (k + 1) / share_count);
    share.unclaimed = share.end - std::exchange(first, share.end);
  }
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
  int finished = 0;
  for (std::size_t k = 0; k < shares_.size(); ++k) {
    Share& share = shares_[(worker + k) % shares_.size()];
    for (int left = share.unclaimed; left > 0;) {
      if (!share.unclaimed.compare_exchange_weak(left, left - 1)) continue;
      (*job_)(share.end - left, worker);
      ++finished;
      left = share.unclaimed;
    }
  }
  if (finished > 0) unfinished_ -= finished;
}

}  // namespace lp_solve
