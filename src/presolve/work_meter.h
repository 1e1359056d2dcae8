// Counts presolve's work, in matrix entries visited, and polls the stop condition as it goes.
#pragma once

#include <cstdint>

#include "util/paced_stop.h"
#include "util/stop_condition.h"

namespace lp_solve::presolving {

class WorkMeter {
 public:
  explicit WorkMeter(const StopCondition& stop)
      : stop_(stop, {.first_poll = 0, .interval = poll_interval}) {}

  void charge(std::int64_t work) { spent_ += work; }
  std::int64_t spent() const { return spent_; }

  // Lets the next rule spend this much.
  void allow(std::int64_t work) { limit_ = spent_ + work; }
  void extend(std::int64_t work) { limit_ += work; }
  bool exhausted() { return spent_ > limit_ || stopped(); }
  bool stopped() { return stop_.reached_after(spent_); }

 private:
  static constexpr std::int64_t poll_interval = 50'000;  // about a millisecond

  PacedStop stop_;
  std::int64_t spent_ = 0;
  std::int64_t limit_ = 0;
};

}  // namespace lp_solve::presolving
