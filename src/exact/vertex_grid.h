// The grid on which the continuous columns lie at every vertex, once the discrete choices are made.
// There is one if their part of the matrix is totally unimodular (Hoffman and Kruskal 1956). That
// is recognised where it is the matrix of a network, as for flows and stocks, or its transpose, as
// for starting times (Heller and Tompkins 1956).
#pragma once

#include <optional>

#include "model/exact_problem.h"

namespace lp_solve {

// Returns a number of which each such value is an integer multiple.
std::optional<Rational> continuous_step(const Problem& kinds, const ExactProblem& problem);

}  // namespace lp_solve
