// What the simplex says of an LP. It is only where a proof starts.
#pragma once

#include "lp/simplex/simplex.h"

namespace lp_solve {

struct LpClaim {
  LpStatus status = LpStatus::failed;
  LpSolution solution{};  // all but the basis may be empty
  // For an infeasible LP, the weights of the basic variables that cannot be brought within their
  // bounds. For an unbounded one, the ray.
  VarVector<double> direction{};
};

// `status` is what the last solve returned.
LpClaim claim_of(const Simplex& simplex, LpStatus status);
VarVector<double> direction_of(const Engine& engine, LpStatus status);

}  // namespace lp_solve
