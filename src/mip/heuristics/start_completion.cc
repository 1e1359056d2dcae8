#include "mip/heuristics/start_completion.h"

#include "mip/heuristics/sub_mip.h"
#include "model/formulation.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr std::int64_t start_node_limit = 5000;
// A start may have been printed with only six digits.
constexpr double start_tolerance = 1e-5;

}  // namespace

SearchResult complete_start(const Problem& problem, const Options& options,
                            const StopCondition& stop) {
  const Formulation formulation(problem);
  ColumnBounds bounds = formulation.bounds;
  for (const auto [col, value] : options.search.start) {
    if (formulation.is_integer(col)) {
      if (!(distance_to_integer(value) <= start_tolerance)) return {};
      bounds.fix(col, nearest_integer(value));
    } else if (formulation.is_discrete[col] && value == 0) {
      bounds.fix(col, 0);
    } else if (problem.is_semicontinuous[col]) {
      bounds.lower[col] = problem.col_lower[col];
      bounds.upper[col] = problem.col_upper[col];
    }
  }
  return solve_sub_mip(problem, bounds, std::nullopt, options, {.node_limit = start_node_limit},
                       stop);
}

}  // namespace lp_solve
