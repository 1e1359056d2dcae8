// Feasibility jump (Luteberget and Sartor 2023): a local search that needs no LP. It moves one
// column at a time to the value that minimises the weighted violation of the rows, and raises the
// weights of the violated rows whenever no move helps.
#pragma once

#include <cstdint>
#include <optional>

#include "model/bounded_problem.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct JumpResult {
  // These meet rows, bounds and integrality. Sets and semi-continuity are left to the caller's
  // check.
  std::optional<ColVector<double>> values;
  std::int64_t work = 0;
};

// Stops at the first solution, at the work limit, or after a quarter of it without progress.
JumpResult feasibility_jump(const BoundedProblem& model, std::int64_t work_limit,
                            std::uint64_t seed, const StopCondition& stop = {});

}  // namespace lp_solve
