// What presolve takes for equal. Every rule leaves a case in doubt to the simplex.
#pragma once

#include <algorithm>
#include <cmath>

namespace lp_solve::presolving {

// A bound may be passed by this much and still count as implied. Larger finds little more, and
// eats into the tolerance of the final check.
constexpr double negligible_violation = 1e-9;

// A violation that no choice of values avoids is put up with to this size, as the simplex would.
constexpr double accepted_violation = 1e-7;

// A few roundings of a double, relative to its magnitude.
constexpr double rounding_error = 1e-15;

// Coefficients or costs that differ by this fraction are the same number, computed in two ways.
constexpr double coefficient_error = 1e-12;

inline bool nearly_equal(double first, double second) {
  return std::abs(first - second) <= coefficient_error * std::abs(first);
}

// The sum, or exactly zero if the terms cancel to within the relative error.
inline double cancelling_sum(double first, double second, double error = coefficient_error) {
  const double sum = first + second;
  return std::abs(sum) <= error * std::abs(second) ? 0.0 : sum;
}

inline bool is_whole(double value) {
  const double error = std::abs(value - std::rint(value));
  return error <= std::min(coefficient_error * std::abs(value), negligible_violation);
}

}  // namespace lp_solve::presolving
