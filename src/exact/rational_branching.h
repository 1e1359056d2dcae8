// The last resort for a node that doubles cannot split, because an integer is too large for them or
// a gap too narrow. It is plain best-first branch and bound on the exact simplex.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "exact/exact_point.h"
#include "lp/exact/exact_solution.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct RationalBranching {
  std::optional<ExactPoint> best;
  bool is_complete = false;  // `best` is the node's optimum, or it has no solution that is wanted
  Statistics statistics;
};

// `lp` is the node's LP, and `start` a basis of it. No solution is wanted whose objective is at
// least a bound that `is_excluded`.
RationalBranching branch_in_rationals(const Problem& kinds, const ExactProblem& problem,
                                      const ExactProblem& lp, const VarVector<BasisStatus>& start,
                                      const std::function<bool(const Rational&)>& is_excluded,
                                      std::int64_t work_limit, const StopCondition& stop);

}  // namespace lp_solve
