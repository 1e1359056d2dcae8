// The question that an explanation keeps asking: does this problem have a solution? The caller
// supplies the solver that answers it.
#pragma once

#include "lp_solve/options.h"

namespace lp_solve {

enum class Feasibility { feasible, infeasible, unknown };

class FeasibilityTest {
 public:
  struct Outcome {
    Feasibility feasibility;
    ColVector<double> point;  // if feasible
  };

  virtual ~FeasibilityTest() = default;

  // Solves the problem from scratch, and ignores its costs.
  virtual Outcome run(Problem problem) const = 0;
  // Returns a basis from which the simplex soon settles the problem's relaxation, or an empty one.
  virtual Basis start_for(const Problem& problem) const = 0;
  // Returns the tolerances and the seed that the test uses, so that other LPs can agree with it.
  virtual const Options& options() const = 0;
};

}  // namespace lp_solve
