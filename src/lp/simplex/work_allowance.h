// While it lives, an LP's solves stop after so much more work, or at the LP's own limit if that
// comes first. The LP's own limit then holds again.
#pragma once

#include <algorithm>
#include <cstdint>

#include "lp/simplex/simplex.h"

namespace lp_solve {

class WorkAllowance {
 public:
  WorkAllowance(Simplex& lp, std::int64_t work)
      : lp_(lp), own_limit_(lp.work_limit()), end_(lp.work() + work) {
    lp.stop_after(std::min(end_, own_limit_));
  }
  WorkAllowance(const WorkAllowance&) = delete;
  WorkAllowance& operator=(const WorkAllowance&) = delete;
  ~WorkAllowance() { lp_.stop_after(own_limit_); }

  bool is_spent() const { return lp_.work() > end_; }

 private:
  Simplex& lp_;
  std::int64_t own_limit_;
  std::int64_t end_;
};

}  // namespace lp_solve
