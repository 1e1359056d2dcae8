// A weighted sum of constraints. It is held times the common denominator of its weights, so that
// whole coefficients are added with no search for a common factor.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "verify/constraint.h"

namespace lp_solve {

struct WeightedConstraint {
  const ProofConstraint* constraint = nullptr;
  mpz_class numerator;
  mpz_class denominator;  // positive
};

class Combination {
 public:
  explicit Combination(int col_count) : sums_(col_count), is_listed_(col_count) {}

  // Replaces the sum, and returns its limit. It has none if the inequalities point both ways.
  std::optional<ProofLimit> assign(std::span<const WeightedConstraint> parts);

  bool has_terms() const { return !cols_.empty(); }
  // Returns a column whose coefficient in the sum is not that in `terms`, or no_col.
  Col column_unlike(const ProofTerms& terms);

 private:
  void add_product(Rational& sum, const Rational& value);

  mpz_class scale_;
  ColVector<Rational> sums_;
  ColVector<bool> is_listed_;
  std::vector<Col> cols_;  // those whose sum is not zero

  Rational weight_;  // times the scale, so it is whole
  Rational product_;
};

}  // namespace lp_solve
