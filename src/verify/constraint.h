// A linear constraint of a proof, on the model's columns, and when one implies another.
#pragma once

#include <algorithm>
#include <memory>

#include "lp_solve/model.h"
#include "model/exact_problem.h"

namespace lp_solve {

// By rising column, with no zero.
using ProofTerms = ExactLine<Col>;

inline bool are_same_terms(const ProofTerms& a, const ProofTerms& b) {
  return &a == &b || std::ranges::equal(a, b, [](const auto& x, const auto& y) {
    return x.index == y.index && x.value == y.value;
  });
}

// Says whether the sum is whole at every point whose integer columns are.
inline bool is_integral_sum(const ProofTerms& terms, const ColVector<bool>& is_integer) {
  return std::ranges::all_of(terms, [&](const ExactEntry<Col>& term) {
    return is_integer[term.index] && term.value.get_den() == 1;
  });
}

// What a constraint says of the sum of its terms.
struct ProofLimit {
  Relation relation = Relation::equal;
  Rational side;

  bool admits_zero() const {
    return (relation == Relation::at_most || side <= 0) &&
           (relation == Relation::at_least || side >= 0);
  }

  bool implies(const ProofLimit& other) const {
    if (relation != Relation::equal && relation != other.relation) return false;
    if (other.relation == Relation::equal) return side == other.side;
    return other.relation == Relation::at_most ? side <= other.side : side >= other.side;
  }

  // An inequality on a sum that is whole loses no point by this.
  void round_inward() {
    const auto divide = relation == Relation::at_most ? mpz_fdiv_q : mpz_cdiv_q;
    divide(side.get_num_mpz_t(), side.get_num_mpz_t(), side.get_den_mpz_t());
    side.get_den() = 1;
  }
};

struct ProofConstraint {
  std::shared_ptr<const ProofTerms> terms;  // the objective's are shared
  ProofLimit limit;

  bool is_absurd() const { return terms->empty() && !limit.admits_zero(); }
  bool dominates(const ProofConstraint& other) const {
    return is_absurd() || (limit.implies(other.limit) && are_same_terms(*terms, *other.terms));
  }
};

}  // namespace lp_solve
