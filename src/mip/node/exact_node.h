// The LP of the current node in exact numbers, and its exact answer. Its rows are those of the
// searched problem and the cuts, and its bounds are the node's discrete choices.
#pragma once

#include "lp/exact/exact_solution.h"
#include "mip/relaxation/subproblem.h"
#include "model/exact_problem.h"

namespace lp_solve {

struct ExactNode {
  // Starts from the basis of the subproblem's last solve. `searched` has the subproblem's numbers.
  ExactNode(const ExactProblem& searched, const Subproblem& subproblem, const StopCondition& stop);

  ExactProblem lp;
  ExactSolution solution;
};

}  // namespace lp_solve
