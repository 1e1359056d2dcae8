// Fix and propagate (Salvagnin, Roberti and Fischetti 2025) is a dive with no LP. It never
// backtracks: a column for which propagation refuses every value that it tries is set all the same,
// and the rows that this breaks are left for a local search to repair. No single order or choice of
// values suits all problems, so the first call tries all the plain ones, and each later one draws
// its own.
#pragma once

#include "mip/heuristics/fixer.h"
#include "model/formulation.h"
#include "util/random.h"

namespace lp_solve {

// Draws a value for each column: that of `guide`, which is an LP's optimum or empty, or else the
// bound that is cheaper, breaks fewer rows, or is nearer to zero. Integer columns are rounded.
ColVector<double> preferred_values(const Formulation& formulation, const ColVector<double>& guide,
                                   Random& random);

struct FixedPoint {
  ColVector<double> values;   // the continuous ones merely lie within their propagated bounds
  bool is_consistent = true;  // propagation accepts all the integer ones
};

FixedPoint fix_and_propagate(const Formulation& formulation, Fixer& fixer,
                             ColVector<double> preferred, Random& random);

// A plain dive takes one kind of value, and the columns forward or backward.
constexpr int plain_dive_count = 8;
FixedPoint fix_plainly(int number, const Formulation& formulation, Fixer& fixer);

}  // namespace lp_solve
