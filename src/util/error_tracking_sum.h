// A compensated sum that also tracks the magnitude of its terms. Adding them loses next to nothing,
// but each term was rounded when it was made, and the magnitude bounds what that may add up to.
#pragma once

#include <cmath>

#include "util/compensated_sum.h"

namespace lp_solve {

class ErrorTrackingSum {
 public:
  // Doubles cannot place a sum more finely than this share of its terms' magnitudes.
  static constexpr double relative_error = 1e-14;

  void add(double term) {
    sum_ += term;
    magnitude_ += std::abs(term);
  }
  // Takes back a term that was added before, together with its share of the error.
  void remove(double term) {
    sum_ -= term;
    magnitude_ -= std::abs(term);
  }

  double value() const { return sum_.value(); }
  // A copy of this loses no digits when more is subtracted from it.
  const CompensatedSum& sum() const { return sum_; }
  double magnitude() const { return std::abs(magnitude_); }
  // Returns how far the rounding of the terms may have moved the sum.
  double error() const { return relative_error * magnitude(); }

 private:
  CompensatedSum sum_;
  double magnitude_ = 0;
};

}  // namespace lp_solve
