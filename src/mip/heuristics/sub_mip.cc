#include "mip/heuristics/sub_mip.h"

namespace lp_solve {

SearchResult solve_sub_mip(const Problem& problem, const ColumnBounds& bounds,
                           std::optional<double> objective_limit, const Options& outer,
                           Effort effort, const StopCondition& stop) {
  Options options;
  options.simplex = outer.simplex;
  options.seed = outer.seed;
  options.search.techniques = outer.search.techniques;
  options.search.objective_limit = objective_limit;
  effort.is_nested = true;
  Observer silent;
  return search(restricted(problem, bounds), options, effort, silent, stop);
}

}  // namespace lp_solve
