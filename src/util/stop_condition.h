// Says when a solve must give up: at its time limit, or on an interrupt. Once true, it stays true.
// This is the only place where the solver reads a clock; every other budget is in counted work.
#pragma once

#include <atomic>
#include <chrono>
#include <limits>
#include <memory>

namespace lp_solve {

class StopCondition {
 public:
  using Disposer = void (*)(std::shared_ptr<void>);  // see Options::dispose

  StopCondition() = default;  // never stops
  StopCondition(double seconds, const std::atomic<bool>* interrupt, Disposer dispose = nullptr)
      : start_(Clock::now()), seconds_(seconds), interrupt_(interrupt), dispose_(dispose) {}

  // Returns a condition that also follows whatever `other` holds. That must outlive it.
  StopCondition linked_to(const StopCondition& other) const {
    StopCondition linked = *this;
    linked.link_ = &other;
    return linked;
  }

  bool interrupted() const {
    return (interrupt_ != nullptr && interrupt_->load(std::memory_order_relaxed)) ||
           (link_ != nullptr && link_->interrupted());
  }
  bool timed_out() const {
    return (seconds_ < no_limit &&
            std::chrono::duration<double>(Clock::now() - start_).count() >= seconds_) ||
           (link_ != nullptr && link_->timed_out());
  }
  bool reached() const { return interrupted() || timed_out(); }
  Disposer disposer() const { return dispose_; }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr double no_limit = std::numeric_limits<double>::infinity();

  Clock::time_point start_;
  double seconds_ = no_limit;
  const std::atomic<bool>* interrupt_ = nullptr;
  Disposer dispose_ = nullptr;
  const StopCondition* link_ = nullptr;
};

}  // namespace lp_solve
