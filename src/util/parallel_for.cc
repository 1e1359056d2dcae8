#include "util/parallel_for.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace lp_solve {

void parallel_for(int count, int workers, const std::function<void(int, int)>& job) {
  workers = std::clamp(workers, 1, std::max(count, 1));
  std::atomic<int> next = 1;
  std::vector<std::exception_ptr> failures(workers);
  const auto work = [&](int worker) {
    try {
      for (int index = worker == 0 ? 0 : next++; index < count; index = next++) job(index, worker);
    } catch (...) {
      failures[worker] = std::current_exception();
      next = count;
    }
  };

  std::vector<std::jthread> threads;
  try {
    for (int worker = 1; worker < workers; ++worker) threads.emplace_back(work, worker);
  } catch (const std::system_error&) {
    // The system allows no more threads, so those that have started do it all.
  }
  work(0);
  threads.clear();

  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace lp_solve
