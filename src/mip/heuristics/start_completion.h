// Turns a user's start values, which may be partial or rounded, into a sub-MIP that completes them.
#pragma once

#include <optional>
#include <span>

#include "mip/heuristics/sub_mip.h"

namespace lp_solve {

// Fixes the discrete choices that the start makes. Returns nothing if it gives an integer column a
// fractional value.
std::optional<SubMip> start_completion(const Problem& problem, std::span<const Entry<Col>> start);

}  // namespace lp_solve
