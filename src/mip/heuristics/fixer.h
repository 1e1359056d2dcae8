// Fixes columns one by one, and propagates each fixing. It works on a copy of the search's
// propagator, from the global bounds, so the search notices nothing.
#pragma once

#include <cstdint>
#include <utility>

#include "mip/propagation/propagator.h"
#include "util/stop_condition.h"

namespace lp_solve {

class Fixer {
 public:
  // Only points with an objective of at most `cutoff` are of interest.
  Fixer(Propagator propagator, double cutoff, std::int64_t work_limit, const StopCondition& stop)
      : propagator_(std::move(propagator)),
        first_work_(propagator_.work()),
        work_limit_(work_limit),
        stop_(stop) {
    propagator_.backtrack(0);
    propagator_.set_cutoff(cutoff);
    propagator_.propagate();
  }

  // It has failed only if the global bounds hold no point of interest.
  const Domain& domain() const { return propagator_.domain(); }
  std::int64_t work() const { return propagator_.work() - first_work_; }
  bool is_exhausted() const { return work() > work_limit_ || stop_.reached(); }

  // If propagation refuses the value, takes it back and returns false.
  bool try_fixing(Col col, double value) {
    Domain& bounds = propagator_.domain();
    bounds.open_level();
    bounds.tighten(at_least(col, value), {Reason::Kind::decision});
    bounds.tighten(at_most(col, value), {Reason::Kind::decision});
    if (propagator_.propagate()) return true;
    propagator_.backtrack(bounds.level() - 1);
    return false;
  }

 private:
  Propagator propagator_;
  std::int64_t first_work_;
  std::int64_t work_limit_;
  StopCondition stop_;
};

}  // namespace lp_solve
