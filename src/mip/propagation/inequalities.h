// The objective, the rows and the cuts in the one form that propagation needs:
//
//   sum of coefficient * signed column <= limit,   with every coefficient positive.
//
// Raising a signed column's least value then uses up slack in exactly the inequalities that hold
// it. Fixed columns and inequalities that cannot be broken are left out.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "mip/cuts/cut.h"
#include "mip/propagation/bound.h"
#include "model/formulation.h"

namespace lp_solve {

struct SignedTerm {
  SignedCol column;
  float reach;  // at least the coefficient times the column's global range
  double coefficient;
};

inline float rounded_up_to_float(double value) {
  constexpr double largest = 1e30;
  return value > largest ? std::numeric_limits<float>::infinity()
                         : static_cast<float>(value * (1 + 1e-6));
}

// Writes `value * col` as a term with a positive coefficient.
inline SignedTerm term_of(Col col, double value) {
  return value > 0 ? SignedTerm{plus(col), 0, value} : SignedTerm{minus(col), 0, -value};
}

enum Inequality : std::int32_t {};

// This is the inequality `objective <= cutoff`. The cutoff must be added to its stored limit.
constexpr Inequality objective_inequality{0};

class Inequalities {
 public:
  // With `without_cliques`, rows that only say "at most one of these" are left to the clique table.
  Inequalities(const Formulation& formulation, const ColumnBounds& bounds,
               std::span<const Cut> cuts, bool without_cliques);

  int count() const { return limits_.size(); }
  double limit(Inequality inequality) const { return limits_[inequality]; }
  // Returns the terms by falling reach.
  std::span<const SignedTerm> terms(Inequality inequality) const {
    return {terms_.data() + starts_[inequality], terms_.data() + starts_[inequality + 1]};
  }
  // Returns the row of the problem, with the sign that it was given. The others have no_row.
  Entry<Row> origin(Inequality inequality) const { return origins_[inequality]; }
  SparseLine<Inequality> holding(SignedCol column) const { return occurrences_[column]; }

 private:
  template <class Entries>
  double append_terms(const Entries& entries, double sign, double side, const ColumnBounds& bounds);
  void finish_inequality(double limit);
  void finish_or_drop(double limit, const BoundedProblem& model, bool drop_clique);

  std::vector<SignedTerm> terms_;
  std::vector<int> starts_{0};
  IndexedVector<Inequality, double> limits_;
  IndexedVector<Inequality, Entry<Row>> origins_;
  SparseMatrix<SignedCol, Inequality> occurrences_;
};

}  // namespace lp_solve
