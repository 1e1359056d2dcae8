// The thresholds of presolve. Under strict arithmetic (presolve/arithmetic.h), a tolerance only
// ever lets a rule keep more points. Every rule leaves a doubtful case to the simplex.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "model/tolerances.h"

namespace lp_solve::presolving {

// However uncertain a bound is, an integer this far outside it is outside.
constexpr double widest_rounding = 1e-3;

// A proof must hold by this multiple of the known round-off, as more comes in through the bounds of
// columns, where nothing tracks it.
constexpr double error_safety_factor = 1e3;

// No rule chooses to fix a column further out than this, which would drown its rows' bounds in
// round-off.
constexpr double largest_fixed_value = 1e9;

// Coefficients or costs that differ by this fraction are the same number, computed in two ways.
constexpr double coefficient_error = 1e-12;

inline bool nearly_equal(double first, double second) {
  return std::abs(first - second) <= coefficient_error * std::abs(first);
}

// Returns the sum, or exactly zero if the terms cancel but for round-off.
inline double cancelling_sum(double first, double second) {
  const double sum = first + second;
  return std::abs(sum) <= coefficient_error * std::abs(second) ? 0.0 : sum;
}

// Every smaller integer has at most 15 digits, so its double stands for it exactly.
constexpr double largest_exact_integer = 1e15;

// Says whether the value is an integer to the last bit, and safe to convert to a 64-bit integer.
inline bool is_exact_integer(double value) {
  return std::abs(value) < largest_exact_integer &&
         static_cast<double>(static_cast<std::int64_t>(value)) == value;
}

}  // namespace lp_solve::presolving
