// Seeded random models of many structures, and the plain way to solve them: an LP for every
// combination of the discrete choices.
#pragma once

#include <optional>

#include "mip/solution_checker.h"
#include "util/random.h"

namespace lp_solve {

// The kind of model follows from the seed. All its columns are bounded.
Problem random_discrete_model(int seed);

std::optional<Solution> solve_by_enumeration(const Problem& problem);

// Binaries under a few dense rows: too many to enumerate, and enough for a tree of some size.
Problem multi_knapsack(int rows, int cols, Random& random);

}  // namespace lp_solve
