// Turns what the simplex claims of an LP into an exact answer. It takes the steps of prover.h, but
// solves with each basis exactly (Applegate, Cook, Dash and Espinoza 2007), so nothing is excused
// as noise.
#pragma once

#include <cstdint>
#include <limits>

#include "lp/exact/exact_solution.h"
#include "lp/proof/claim.h"
#include "model/exact_problem.h"

namespace lp_solve {

// `rounded` is the same LP in doubles. It fails only once it has passed the work limit.
ExactSolution prove_exactly(const ExactProblem& problem, const Problem& rounded, LpClaim claim,
                            const StopCondition& stop,
                            std::int64_t work_limit = std::numeric_limits<std::int64_t>::max());

}  // namespace lp_solve
