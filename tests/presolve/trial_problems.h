// Seeded problems that are small enough to solve plainly, and full of what presolve looks for:
// short lines, multiples of lines, nested and dependent rows, big-M switches and ties in cost.
#pragma once

#include <cstdint>

#include "lp_solve/problem.h"

namespace lp_solve {

// Most are feasible, and some are unbounded.
Problem linear_trial(std::uint64_t seed);

// Integer, mixed, set packing and covering, fixed-charge, semi-continuous and SOS models in turn.
Problem integer_trial(std::uint64_t seed);

// Five boxed integers under one to three equations or narrow ranges with large coefficients, some
// in decimals. Some trials have an easy equation or inequalities too, and some are infeasible.
Problem lattice_trial(std::uint64_t seed);

// The same problem in other units: each row and continuous column is scaled by up to this many
// powers of two either way, times a factor that rounds.
Problem badly_scaled(Problem problem, int octaves, std::uint64_t seed);

}  // namespace lp_solve
