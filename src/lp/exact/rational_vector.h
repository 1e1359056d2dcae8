// Fractions with one denominator. Sums of them need no greatest common divisor, which would cost
// far more than the sums do.
#pragma once

#include <vector>

#include "util/rational.h"

namespace lp_solve {

struct RationalVector {
  RationalVector() = default;
  explicit RationalVector(int size) : numerators(size) {}
  // Takes `entry(k)`, a reference to a Rational, for each k below the size.
  template <class Entry>
  RationalVector(int size, Entry entry) : numerators(size) {
    for (int k = 0; k < size; ++k) include_denominator(denominator, entry(k));
    for (int k = 0; k < size; ++k) {
      if (sgn(entry(k)) != 0) numerators[k] = integral_multiple(entry(k), denominator);
    }
  }

  static RationalVector unit(int size, int place) {
    RationalVector vector(size);
    vector.numerators[place] = 1;
    return vector;
  }

  Rational operator[](int k) const { return in_lowest_terms(numerators[k], denominator); }
  int sign(int k) const { return sgn(numerators[k]); }
  double rounded(int k) const { return nearest_double(numerators[k], denominator); }
  // Returns the entry less the value, times both denominators.
  Integer scaled_excess(int k, const Rational& value) const {
    if (sgn(value) == 0) return numerators[k];
    Integer excess = numerators[k] * value.get_den();
    subtract_product(excess, value.get_num(), denominator);
    return excess;
  }
  void negate() {
    for (Integer& numerator : numerators) numerator = -numerator;
  }

  std::vector<Integer> numerators;
  Integer denominator = 1;  // positive
};

}  // namespace lp_solve
