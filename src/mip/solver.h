// Finds the best solution of a problem with integers, semi-continuous columns or sets. It presolves
// the problem and runs branch and cut, and does both again after each restart. Every solution that
// it reports has been checked against the problem as given.
//
// Under Options::exact the problem must enclose the exact one (exact/enclosing_problem.h). If it
// has long numbers, presolve and symmetry must be off, since they take equal doubles for equal
// numbers.
#pragma once

#include "lp_solve/observer.h"
#include "lp_solve/options.h"
#include "mip/heuristics/sub_mip.h"
#include "mip/parameters.h"
#include "mip/search_result.h"

namespace lp_solve {

SearchResult search(const Problem& problem, const Options& options,
                    const SearchParameters& parameters, Observer& observer,
                    const StopCondition& stop);

// Searches silently, under the sub-MIP preset.
SearchResult solve_sub_mip(const SubMip& sub_mip, const Options& outer, const StopCondition& stop);

}  // namespace lp_solve
