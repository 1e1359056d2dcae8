// Equations with integer coefficients on integer columns also hold modulo 2, where Gaussian
// elimination solves them outright. The LP sees nothing of this, so branching would have to try
// every combination.
#pragma once

#include <cstdint>
#include <vector>

#include "mip/propagation/bound.h"
#include "model/bounded_problem.h"

namespace lp_solve {

struct ParityDeductions {
  bool is_infeasible = false;
  std::vector<Bound> bounds{};  // each moves a bound of the wrong parity in by one
  std::int64_t work = 0;
};

ParityDeductions deduce_by_parity(const BoundedProblem& model);

}  // namespace lp_solve
