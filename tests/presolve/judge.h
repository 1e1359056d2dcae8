// Solves a problem with and without presolve, by the simplex and the plainest branching, and
// compares.
#pragma once

#include <string>

#include "presolve/presolve.h"

namespace lp_solve {

// What is wrong with `presolved`, or nothing. It must have the original's verdict and optimal
// value, and its optimum must restore to one of the original: for an LP, with duals and a basis
// from which the simplex takes no pivot. Without dual reductions, the original's optimum must also
// survive.
std::string presolve_fault(const Problem& original, const PresolveOptions& options,
                           const Presolved& presolved);

}  // namespace lp_solve
