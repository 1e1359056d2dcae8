// Any multipliers y give an identity (y' matrix) x = 0. It proves the LP infeasible if even the
// largest value that the bounds allow its left side is negative (Farkas 1902). The judgement does
// not depend on how accurately y was computed.
#pragma once

#include "lp/simplex/vertex.h"

namespace lp_solve {

enum class Verdict {
  proven,
  marginal,  // the contradiction is so slight that the tolerances could absorb it
  unproven,
};

// Judges `sign` times the multipliers against the LP's own bounds, and leaves y' matrix in `row`.
Verdict judge_infeasibility(Vertex& vertex, const SparseVector<Row>& multipliers, double sign,
                            TableauRow& row);

}  // namespace lp_solve
