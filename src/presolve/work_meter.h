// Counts presolve's work, in matrix entries visited, and polls the stop condition as it goes.
#pragma once

#include <cstdint>

#include "util/stop_condition.h"

namespace lp_solve::presolving {

class WorkMeter {
 public:
  explicit WorkMeter(const StopCondition& stop) : stop_(stop) {}

  void charge(std::int64_t work) { spent_ += work; }
  std::int64_t spent() const { return spent_; }

  // Lets the next rule spend this much.
  void allow(std::int64_t work) { limit_ = spent_ + work; }
  void extend(std::int64_t work) { limit_ += work; }
  bool exhausted() { return spent_ > limit_ || stopped(); }

  bool stopped() {
    if (spent_ >= next_poll_) {
      next_poll_ = spent_ + poll_interval;
      stopped_ = stop_.reached();
    }
    return stopped_;
  }

 private:
  static constexpr std::int64_t poll_interval = 50'000;  // about a millisecond

  StopCondition stop_;
  std::int64_t spent_ = 0;
  std::int64_t limit_ = 0;
  std::int64_t next_poll_ = 0;
  bool stopped_ = false;
};

}  // namespace lp_solve::presolving
