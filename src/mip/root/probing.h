// Probing (Savelsbergh 1994): each value of a binary is tried and propagated. A value that fails
// fixes the binary, a bound that both values imply is global, a column that both values fix is a
// function of the binary, and whatever else follows is recorded as an implication.
#pragma once

#include "mip/cliques/implications.h"
#include "mip/root/probing_record.h"

namespace lp_solve {

// Probes the binaries, those with the most entries first. The subproblem must be at level 0, where
// the fixings go.
void probe(Subproblem& subproblem, Implications& implications, ProbingRecord& record);

}  // namespace lp_solve
