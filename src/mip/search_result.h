// The limits that a search is given, and what it returns.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "lp_solve/result.h"
#include "mip/solution.h"

namespace lp_solve {

// A limit that is never reached, and leaves room to add to it.
constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max() / 4;

struct SearchLimits {
  bool are_reached(const Statistics& spent) const {
    return spent.work >= work || spent.nodes >= nodes;
  }
  SearchLimits after(const Statistics& spent) const {
    return {.work = work - spent.work, .nodes = nodes - spent.nodes};
  }

  std::int64_t work = unlimited;
  std::int64_t nodes = unlimited;
};

// How the search of one presolved problem ended.
struct SearchOutcome {
  enum class Kind {
    done,                  // the search is finished or was stopped; the bound tells which
    restart,               // the problem should be presolved and searched again
    unbounded_relaxation,  // the problem is unbounded or infeasible, and a tree cannot tell which
  };

  // No improving solution is left.
  static SearchOutcome exhausted() { return {Kind::done, infinity}; }
  static SearchOutcome unbounded_relaxation() { return {Kind::unbounded_relaxation, -infinity}; }

  Kind kind = Kind::done;
  double bound = infinity;  // no improving solution is better than this
};

// The result of a whole search, over all its restarts.
struct SearchResult {
  std::optional<Solution> best;
  double bound = -infinity;  // no solution within the objective limit is better than this
  bool is_complete = false;  // `best` is proved optimal, or there is proved to be no solution
  // The linear relaxation is unbounded, or else infeasible. Nothing was searched.
  bool may_be_unbounded = false;
  Statistics statistics;
  double remaining_gap = 0;  // by which a solution may beat `best`, although the search is complete
};

}  // namespace lp_solve
