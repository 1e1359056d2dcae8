// The constraints that a proof may start from: a multiple of one row or bound of the model, or
// anything weaker on the same terms. The bound of an integer column may be rounded inward.
#pragma once

#include <map>

#include "model/exact_problem.h"
#include "verify/constraint.h"

namespace lp_solve {

class ModelFacts {
 public:
  ModelFacts(const ExactProblem& numbers, const ColVector<bool>& is_integer);

  bool imply(const ProofConstraint& constraint) const;

 private:
  struct TermOrder {
    bool operator()(const ProofTerms& a, const ProofTerms& b) const;
  };

  void add(ProofTerms terms, ExactBounds limits);

  const ColVector<bool>& is_integer_;
  // The tightest limits of each sum, which is scaled so that its first coefficient is 1.
  std::map<ProofTerms, ExactBounds, TermOrder> limits_;
};

}  // namespace lp_solve
