// The least or the greatest value of a row over its columns' bounds, kept up to date term by term.
// Unbounded terms are counted apart, so that the sum without any one term is also known.
#pragma once

#include <cmath>

#include "model/bounds.h"
#include "presolve/numerics.h"
#include "util/error_tracking_sum.h"

namespace lp_solve::presolving {

class ExtremeActivity {
 public:
  void add(double term) {
    if (is_unbounded(term)) {
      ++unbounded_terms_;
    } else if (term != 0) {
      bounded_.add(term);
    }
  }
  void remove(double term) {
    if (is_unbounded(term)) {
      --unbounded_terms_;
    } else if (term != 0) {
      bounded_.remove(term);
    }
  }

  int unbounded_terms() const { return unbounded_terms_; }
  bool is_finite() const { return unbounded_terms_ == 0; }
  bool is_finite_without(double term) const {
    return unbounded_terms_ == static_cast<int>(is_unbounded(term));
  }

  // Returns the sum of the bounded terms minus a value. The subtraction loses no digits.
  double minus(double value) const {
    CompensatedSum difference = bounded_.sum();
    difference -= value;
    return difference.value();
  }
  double without_term_minus(double term, double value) const {
    CompensatedSum difference = bounded_.sum();
    if (!is_unbounded(term)) difference -= term;
    difference -= value;
    return difference.value();
  }

  // Returns how far the rounding of the terms themselves may have moved the sum.
  double error() const { return term_error * bounded_.magnitude(); }

 private:
  // Counts a huge term as unbounded, since it would leave too few digits for the others.
  static bool is_unbounded(double term) { return std::abs(term) >= 1e15; }

  ErrorTrackingSum bounded_;
  int unbounded_terms_ = 0;
};

struct ActivityRange : BySide<ExtremeActivity> {
  void add(const Bounds& term) {
    lower.add(term.lower);
    upper.add(term.upper);
  }
  void remove(const Bounds& term) {
    lower.remove(term.lower);
    upper.remove(term.upper);
  }
  Bounds bounds() const {
    return {lower.is_finite() ? lower.minus(0) : -infinity,
            upper.is_finite() ? upper.minus(0) : infinity};
  }
};

}  // namespace lp_solve::presolving
