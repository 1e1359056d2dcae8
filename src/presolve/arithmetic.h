// How presolve computes new numbers.
//
// The strict way never loses a solution. A new bound is rounded outward. A new coefficient or cost
// must come out as an exact decimal, or the reduction is not made; only long numbers, which were
// rounded to begin with, may be rounded again, and only where they do not cancel.
//
// The quick way rounds to nearest, and takes what nearly cancels for zero. It serves where presolve
// only proposes a basis, and the answer is proved on the problem as given.
#pragma once

#include <optional>

#include "model/bounds.h"
#include "util/enclosure.h"

namespace lp_solve::presolving {

// A factor that is kept as a quotient, because a third is no decimal but six thirds are.
struct Ratio {
  double rounded() const { return numerator / denominator; }
  Enclosure enclosed() const { return quotient_of(numerator, denominator); }
  Enclosure times(double number) const;
  Ratio operator-() const { return {-numerator, denominator}; }

  double numerator;
  double denominator = 1;
};

class Arithmetic {
 public:
  explicit Arithmetic(bool is_strict) : is_strict_(is_strict) {}

  bool is_strict() const { return is_strict_; }

  // Returns `coefficient + factor * term`, if that may be a coefficient.
  std::optional<double> add_multiple(double coefficient, Ratio factor, double term) const;
  // Says whether `second` is `factor` times `first`.
  bool is_multiple(double second, Ratio factor, double first) const;

  Bounds product(const Bounds& bounds, Ratio factor) const;
  Bounds sum(const Bounds& first, const Bounds& second) const;

 private:
  bool is_strict_;
};

inline double rounded_outward(Side side, const Enclosure& bound) {
  return side == Side::lower ? bound.lower() : bound.upper();
}

// Rounds a bound on an integer inward. An integer that may be within the tolerance counts as
// inside.
double integer_within(Side side, const Enclosure& bound, double tolerance);

// Says whether the quotient is exactly an integer.
inline bool divides(double divisor, double number) {
  return std::abs(divisor) == 1 ? std::rint(number) == number
                                : quotient_of(number, divisor).is_integer();
}

}  // namespace lp_solve::presolving
