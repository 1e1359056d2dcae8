// One exact solve: of an LP, or by a search. Every point that it returns meets the problem exactly.
#pragma once

#include <optional>

#include "exact/exact_point.h"
#include "lp/exact/exact_solution.h"
#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "lp_solve/result.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct ExactOutcome {
  Status status = Status::failed;
  StopReason stop_reason = StopReason::none;
  Statistics statistics{};
  std::optional<ExactPoint> point{};
  std::optional<Rational> bound{};  // no solution is better, unless there is none at all
  ExactSolution lp{};               // of a linear problem
};

// Minimises. `kinds` says which columns are discrete.
ExactOutcome solve_problem_exactly(const Problem& kinds, const ExactProblem& problem,
                                   const Options& options, Observer& observer,
                                   const StopCondition& stop);

// Returns the limit or signal that has cut a solve short, or else numerical trouble.
StopReason reason_to_give_up(const Options& options, const Statistics& spent,
                             const StopCondition& stop);

}  // namespace lp_solve
