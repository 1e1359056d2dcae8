// A view of a problem's rows under column bounds that hold for every improving solution. The
// bounds are integral for an integer column, and include zero for a semi-continuous one that may be
// off. Whatever is derived from this view holds wherever the bounds do.
#pragma once

#include "lp_solve/problem.h"

namespace lp_solve {

struct BoundedProblem {
  const Problem& problem;
  const RowMatrix& rows;  // the problem's matrix
  const ColVector<double>& lower;
  const ColVector<double>& upper;

  bool is_integer(Col col) const { return problem.is_integer[col] != 0; }
  bool is_fixed(Col col) const { return lower[col] == upper[col]; }
  bool is_binary(Col col) const { return is_integer(col) && lower[col] == 0 && upper[col] == 1; }

  // Each row is two inequalities, `sign * row <= side(row, sign)` for a sign of 1 and of -1.
  double side(Row row, double sign) const {
    return sign > 0 ? problem.row_upper[row] : -problem.row_lower[row];
  }
  // The bound at which `coefficient * column` is least.
  double least_bound(Col col, double coefficient) const {
    return coefficient > 0 ? lower[col] : upper[col];
  }
};

}  // namespace lp_solve
