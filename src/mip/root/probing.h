// Probing (Savelsbergh 1994): each value of a binary is tried and propagated. A value that fails
// fixes the binary, a bound that both values imply is global, a column that both values fix is a
// function of the binary, and whatever else follows is recorded as an implication.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/cliques/implications.h"
#include "mip/relaxation/subproblem.h"

namespace lp_solve {

// col = if_zero + (if_one - if_zero) * binary
struct Equivalence {
  Col col;
  Col binary;
  double if_zero;
  double if_one;
};

struct ProbingLimits {
  std::int64_t work;  // each success adds to it
  // Probing stops once it has removed this share of the binaries. The rest are probed faster after
  // a restart.
  double removed_share = infinity;
};

// Probes the binaries, those with the most entries first. The subproblem must be at level 0, where
// the fixings go.
std::vector<Equivalence> probe(Subproblem& subproblem, Implications& implications,
                               const ProbingLimits& limits, const StopCondition& stop);

}  // namespace lp_solve
