// The problem in doubles that steers an exact search. Each of its doubles either stands for the
// exact number, or is a long number that has the exact one within its uncertainty (util/decimal.h).
// So whatever is safely deduced from it holds for the exact problem.
#pragma once

#include <vector>

#include "model/exact_problem.h"

namespace lp_solve {

struct EnclosingProblem {
  EnclosingProblem(const Problem& kinds, const ExactProblem& exact);

  Problem problem;
  std::vector<ExactNumber> exact_numbers;  // those that the doubles do not tell
  bool has_long_numbers = false;
  // It is false if some number has no such double: a fraction between 2^51 and 2^53, where every
  // double nearby passes for an exact integer, or one beyond the range of doubles.
  bool encloses = true;
};

}  // namespace lp_solve
