// The scaling methods that make the sum of the squared logarithms of the scaled entries small. Each
// improves on the factors that it is given, and leaves those of frozen columns alone.
#pragma once

#include "lp_solve/problem.h"
#include "lp_solve/result.h"

namespace lp_solve {

// Gives each row, and then each column, a geometric mean of 1.
void scale_by_geometric_means(const Problem& problem, const ColVector<bool>& frozen,
                              ScaleFactors& factors);

// Repeats that until the factors stop moving.
void settle_geometric_means(const Problem& problem, const ColVector<bool>& frozen,
                            ScaleFactors& factors);

// Finds the least sum by conjugate gradients (Curtis and Reid 1972).
void scale_by_least_squares(const Problem& problem, const ColVector<bool>& frozen,
                            ScaleFactors& factors);

}  // namespace lp_solve
