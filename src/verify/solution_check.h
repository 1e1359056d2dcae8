// Judges a point against every requirement of a model, in rational arithmetic and with no
// tolerance.
#pragma once

#include <vector>

#include "lp_solve/explain.h"
#include "model/exact_problem.h"

namespace lp_solve {

struct ExactViolation {
  Requirement requirement;
  Rational excess;  // as in Violation
};

struct ExactJudgement {
  Rational objective;  // with the model's constant
  std::vector<ExactViolation> violations;
};

// `numbers` are the model's. A column that is not among the values is zero.
ExactJudgement judge_exactly(const Model& model, const ExactProblem& numbers,
                             const ExactLine<Col>& values);

}  // namespace lp_solve
