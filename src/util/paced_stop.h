// Polls a stop condition from a loop whose steps may be too short to read a clock in each. A job
// that ends before the first poll is never stopped.
#pragma once

#include <cstdint>

#include "util/stop_condition.h"

namespace lp_solve {

// Both are in counted work. The defaults are about a millisecond of floating-point operations.
struct PollPace {
  std::int64_t first_poll = 500'000;
  std::int64_t interval = 500'000;
};

class PacedStop {
 public:
  explicit PacedStop(const StopCondition& stop, PollPace pace = {})
      : stop_(stop), interval_(pace.interval), next_poll_(pace.first_poll) {}

  // `work` is the job's counted work so far.
  bool reached_after(std::int64_t work) {
    if (work >= next_poll_) {
      next_poll_ = work + interval_;
      is_reached_ = stop_.reached();
    }
    return is_reached_;
  }

 private:
  StopCondition stop_;
  std::int64_t interval_;
  std::int64_t next_poll_;
  bool is_reached_ = false;
};

}  // namespace lp_solve
