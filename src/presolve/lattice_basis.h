// A basis of an integer lattice, reduced in the sense of Lenstra, Lenstra and Lovász (1982): its
// vectors are short and nearly orthogonal. Lengths are Euclidean, with a weight on each square. The
// Gram-Schmidt coefficients are kept as integers over Gram determinants (de Weger 1987), so that
// every step is exact.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <utility>
#include <vector>

#include "presolve/work_meter.h"

namespace lp_solve::presolving {

using IntegerVector = std::vector<mpz_class>;

// Returns the integer nearest to the quotient. The divisor must not be zero.
mpz_class nearest_quotient(const mpz_class& dividend, const mpz_class& divisor);
mpz_class dot_product(const IntegerVector& first, const IntegerVector& second);
// Subtracts `factor` times `source` from as many leading entries of `target`.
void subtract_multiple(IntegerVector& target, const mpz_class& factor, const IntegerVector& source);

class LatticeBasis {
 public:
  // Reduces linearly independent vectors, or returns nothing if the work runs out. The weights must
  // be positive.
  static std::optional<LatticeBasis> reduced(std::vector<IntegerVector> vectors,
                                             IntegerVector weights, WorkMeter& work);

  const std::vector<IntegerVector>& vectors() const { return vectors_; }

  // Returns the coordinates in this basis of the point's orthogonal projection on its span, each
  // times gram_determinant().
  IntegerVector scaled_coordinates(const IntegerVector& point, WorkMeter& work) const;
  const mpz_class& gram_determinant() const { return determinants_.back(); }

 private:
  LatticeBasis(std::vector<IntegerVector> vectors, IntegerVector weights)
      : vectors_(std::move(vectors)), weights_(std::move(weights)) {}

  int orthogonalized_count() const { return static_cast<int>(coefficients_.size()); }
  IntegerVector orthogonalize(const IntegerVector& point, WorkMeter& work) const;
  void orthogonalize_next(WorkMeter& work);
  void size_reduce(int place, int earlier, WorkMeter& work);
  bool meets_lovasz_condition(int place) const;
  void swap_with_previous(int place, WorkMeter& work);
  void charge(int steps, WorkMeter& work) const;

  std::vector<IntegerVector> vectors_;
  IntegerVector weights_;
  // determinants_[i] is the Gram determinant of the first i vectors. coefficients_[i][j] is the
  // Gram-Schmidt coefficient of vector i on the earlier vector j, times determinants_[j + 1].
  IntegerVector determinants_{1};
  std::vector<IntegerVector> coefficients_;
};

}  // namespace lp_solve::presolving
