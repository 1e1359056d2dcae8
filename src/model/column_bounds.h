// Bounds on every column of a problem.
#pragma once

#include <algorithm>

#include "lp_solve/problem.h"

namespace lp_solve {

struct ColumnBounds {
  ColVector<double> lower;
  ColVector<double> upper;

  void fix(Col col, double value) { lower[col] = upper[col] = value; }
  bool is_fixed(Col col) const { return lower[col] == upper[col]; }
  double clamp(Col col, double value) const {
    return std::min(std::max(value, lower[col]), upper[col]);
  }
};

// The column's own bounds, rounded inward if it is an integer.
double rounded_lower(const Problem& problem, Col col);
double rounded_upper(const Problem& problem, Col col);

// The bounds of the linear relaxation: rounded, and widened to zero for a semi-continuous column.
ColumnBounds relaxed_bounds(const Problem& problem);

// The problem whose solutions are those of `problem` that lie within `bounds`.
Problem restricted(const Problem& problem, const ColumnBounds& bounds);

// The LP that is left when the discrete choices are fixed as a solution makes them.
Problem with_choices_fixed(Problem problem, const ColVector<double>& values);

}  // namespace lp_solve
