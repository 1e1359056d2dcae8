// Counts the work of an analysis, which gives up once that passes a limit or the solve is stopped.
#pragma once

#include <algorithm>
#include <cstdint>

#include "util/paced_stop.h"
#include "util/stop_condition.h"

namespace lp_solve {

class WorkBudget {
 public:
  WorkBudget(double limit, const StopCondition& stop) : limit_(limit), stop_(stop), paced_(stop) {}

  // Returns a budget for a part of the work, which the caller must then spend here too.
  WorkBudget part(double limit) const { return {std::min(limit, left()), stop_}; }

  void spend(std::int64_t work) { spent_ += work; }
  std::int64_t spent() const { return spent_; }
  double left() const { return limit_ - static_cast<double>(spent_); }
  bool is_exhausted() { return left() < 0 || paced_.reached_after(spent_); }

 private:
  double limit_;
  StopCondition stop_;
  PacedStop paced_;
  std::int64_t spent_ = 0;
};

}  // namespace lp_solve
