// Writes the proof of an answer that an exact solve has found, for the problem as it was read. The
// proof minimises, and leaves the objective's constant out. It owes nothing to the first search but
// the optimum, so presolve, symmetry and conflicts need no derivations.
#pragma once

#include "exact/exact_point.h"
#include "lp/exact/exact_solution.h"
#include "lp_solve/model.h"
#include "mip/search_result.h"
#include "util/stop_condition.h"

namespace lp_solve {

struct ClaimToCertify {
  const Model& model;  // for its names and its integers
  const ExactProblem& problem;
  const ExactPoint* optimum;  // null if there is no solution
};

// The proof of an LP is one step: the sum that its duals give.
void certify_lp(const ClaimToCertify& claim, const ExactSolution& lp, CertificateSink& sink);

// Says whether the proof was finished. Adds the work that it spends to `statistics`.
bool certify_by_search(const ClaimToCertify& claim, CertificateSink& sink, SearchLimits limits,
                       const StopCondition& stop, Statistics& statistics);

}  // namespace lp_solve
