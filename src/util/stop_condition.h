// Says when a solve must give up: at its time limit, or on an interrupt. Once true, it stays true.
// This is the only place where the solver reads a clock; every other budget is in counted work.
#pragma once

#include <atomic>
#include <chrono>
#include <limits>

namespace lp_solve {

class StopCondition {
 public:
  StopCondition() = default;  // never stops
  StopCondition(double seconds, const std::atomic<bool>* interrupt)
      : start_(Clock::now()), seconds_(seconds), interrupt_(interrupt) {}

  bool interrupted() const {
    return interrupt_ != nullptr && interrupt_->load(std::memory_order_relaxed);
  }
  bool timed_out() const {
    return seconds_ < no_limit &&
           std::chrono::duration<double>(Clock::now() - start_).count() >= seconds_;
  }
  bool reached() const { return interrupted() || timed_out(); }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr double no_limit = std::numeric_limits<double>::infinity();

  Clock::time_point start_;
  double seconds_ = no_limit;
  const std::atomic<bool>* interrupt_ = nullptr;
};

}  // namespace lp_solve
