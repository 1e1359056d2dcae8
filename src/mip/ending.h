// How one search of a presolved problem ended.
#pragma once

#include "lp_solve/result.h"

namespace lp_solve {

struct SearchOutcome {
  enum class Kind {
    done,                  // finished or stopped: the bound says which
    restart,               // the problem is worth presolving again
    unbounded_relaxation,  // no search can tell what that means
  };

  // No wanted solution is left.
  static SearchOutcome exhausted() { return {Kind::done, infinity}; }

  Kind kind = Kind::done;
  double bound = infinity;  // no solution that is still wanted is better than this
};

}  // namespace lp_solve
