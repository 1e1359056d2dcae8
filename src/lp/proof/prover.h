// Turns what the simplex claims of an LP into a proved answer. The claim is only a starting point,
// so a wrong one costs time and nothing else.
//
// 1. The claim's basis is refined, and its verdict is checked (refined_vertex.h).
// 2. If that fails, the simplex goes on in a magnified LP (magnified_lp.h), for a few rounds.
// 3. The last resort is the simplex in rational arithmetic (lp/exact/exact_simplex.h).
//
// If the rounding of long numbers could move the optimum by much, the rows are widened by that
// rounding and the LP is solved again. The model that its author meant then has no better point.
#pragma once

#include <cstdint>
#include <limits>

#include "lp/proof/claim.h"
#include "lp/proved_lp.h"
#include "lp/unscaled_lp.h"

namespace lp_solve {

// A search has other ways to go on, so it gives the last resort about a second for each LP.
constexpr std::int64_t last_resort_work_in_a_search = 1'000'000'000;

struct ProofOptions {
  // Before the last resort, a vertex is accepted if it has only negligible violations and is proved
  // to be within the promised gap.
  bool accepts_gap = false;
  bool needs_reduced_costs = false;  // to their last digit
  std::int64_t last_resort_work = std::numeric_limits<std::int64_t>::max();
};

// Works on the linear relaxation.
ProvedLp prove_lp(const Problem& problem, LpClaim claim, const ProofOptions& options,
                  const StopCondition& stop);

}  // namespace lp_solve
