// Solves a problem with and without presolve, by the simplex and the plainest branching, and
// compares.
#pragma once

#include <string>

#include "lp_solve/read.h"
#include "presolve/presolve.h"

namespace lp_solve {

// In this dialect a labelled relation is a row even if it has only one column.
inline Model read_model(const std::string& text) {
  ReadOptions options;
  options.dialect = Dialect::version_5_5;
  return read_text(text, options);
}

// What is wrong with `presolved`, or nothing. It must have the original's verdict and optimal
// value, and its optimum must restore to one of the original: for an LP, with duals and a basis
// from which the simplex takes no pivot. Without dual reductions, the original's optimum must also
// survive.
std::string presolve_fault(const Problem& original, const PresolveOptions& options,
                           const Presolved& presolved);

// For a problem whose numbers are too hard on the plain way: whether presolve keeps the optimal
// value that it has in the units of `reference`, if it has one.
bool keeps_optimal_value(const Problem& reference, const Presolved& presolved);

}  // namespace lp_solve
