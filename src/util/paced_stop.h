// Polls a stop condition from a loop whose steps may be too short to read a clock in each. A job
// that ends within the first interval is never stopped.
#pragma once

#include <cstdint>

#include "util/stop_condition.h"

namespace lp_solve {

class PacedStop {
 public:
  explicit PacedStop(const StopCondition& stop) : stop_(stop) {}

  // `work` is the job's counted work so far.
  bool reached_after(std::int64_t work) {
    if (work >= next_poll_) {
      next_poll_ = work + poll_interval;
      is_reached_ = stop_.reached();
    }
    return is_reached_;
  }

 private:
  static constexpr std::int64_t poll_interval = 500'000;  // about a millisecond

  StopCondition stop_;
  std::int64_t next_poll_ = poll_interval;
  bool is_reached_ = false;
};

}  // namespace lp_solve
