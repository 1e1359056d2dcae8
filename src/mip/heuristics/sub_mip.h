// A sub-MIP is a restriction of the problem that a heuristic hands to a search of its own.
#pragma once

#include <optional>

#include "lp_solve/options.h"
#include "mip/search_result.h"

namespace lp_solve {

struct SubMip {
  Problem problem;
  SearchLimits limits;
  std::optional<double> objective_limit{};
};

// The heuristics are part of the solver that they call, so it is passed to them as a function.
using SubMipSolver = SearchResult (*)(const SubMip& sub_mip, const Options& outer,
                                      const StopCondition& stop);

}  // namespace lp_solve
