// Seeded random problems. Their data are small whole numbers, so ties and degeneracy are common.
#pragma once

#include "lp_solve/problem.h"
#include "util/random.h"

namespace lp_solve {

struct ProblemShape {
  int rows = 8;
  int cols = 10;
  double density = 0.4;
  bool feasible = true;  // the rows are laid around a whole-numbered point within the bounds
  bool boxed = false;    // every column has two finite bounds, at most 4 apart
  double integer_share = 0;
};

Problem random_problem(Random& random, const ProblemShape& shape);

}  // namespace lp_solve
