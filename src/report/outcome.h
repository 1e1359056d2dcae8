// What text and JSON both need to know of a result: the words for its status, which of its parts
// are there, and its gap.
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

struct StopWords {
  std::string_view keyword;  // in JSON
  std::string_view phrase;   // after "stopped"
};

constexpr StopWords words_for(StopReason reason) {
  switch (reason) {
    case StopReason::interrupt:
      return {"signal", "by a signal"};
    case StopReason::time_limit:
      return {"time_limit", "at the time limit"};
    case StopReason::work_limit:
      return {"work_limit", "at the work limit"};
    case StopReason::node_limit:
      return {"node_limit", "at the node limit"};
    case StopReason::first_solution:
      return {"first_solution", "at the first solution"};
    case StopReason::objective_target:
      return {"objective_target", "at the target of -o"};
    case StopReason::gap:
      return {"gap", "within the allowed gap"};
    case StopReason::numerical_trouble:
      return {"numerical_trouble", "by numerical trouble"};
    case StopReason::none:
      break;
  }
  return {};
}

// Each is false if that part was not asked for, or the solve was stopped before it.
inline bool has_row_duals(const Result& result) {
  return result.has_solution() && result.duals.size() == result.activities.size();
}

inline bool has_ranging(const Result& result) {
  return has_row_duals(result) && result.ranging.costs.size() == result.values.size() &&
         result.ranging.right_hand_sides.size() == result.activities.size();
}

// The distance from a solution's objective to the best bound, as a share of the larger of the two.
inline double relative_gap(double objective, double best_bound) {
  if (!std::isfinite(objective) || !std::isfinite(best_bound)) return infinity;
  if (objective == best_bound) return 0;
  return std::abs(objective - best_bound) / std::max(std::abs(objective), std::abs(best_bound));
}

}  // namespace lp_solve
