// What each status is called.
#pragma once

#include <algorithm>
#include <cmath>
#include <string_view>

#include "lp_solve/result.h"

namespace lp_solve {

struct StatusWords {
  std::string_view keyword;   // in JSON and the log
  std::string_view headline;  // on standard output, before any section
};

constexpr StatusWords words_for(Status status) {
  switch (status) {
    case Status::optimal:
      return {"optimal", ""};
    case Status::suboptimal:
      return {"suboptimal", "Suboptimal solution\n"};
    case Status::infeasible:
      return {"infeasible", "This problem is infeasible\n"};
    case Status::unbounded:
      return {"unbounded", "This problem is unbounded\n"};
    case Status::interrupted:
      return {"interrupted", "User aborted\n"};
    case Status::timed_out:
      return {"timeout", "Timeout\n"};
    case Status::failed:
      break;
  }
  return {"failed", "lp_solve failed\n"};
}

// The distance from a solution's objective to the best bound, as a share of the larger of the two.
inline double relative_gap(double objective, double best_bound) {
  if (!std::isfinite(objective) || !std::isfinite(best_bound)) return infinity;
  if (objective == best_bound) return 0;
  return std::abs(objective - best_bound) / std::max(std::abs(objective), std::abs(best_bound));
}

}  // namespace lp_solve
