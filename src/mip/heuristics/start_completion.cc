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
  Box box = formulation.box;
  for (const auto [col, value] : options.search.start) {
    if (formulation.is_integer(col)) {
      if (!(distance_to_whole(value) <= start_tolerance)) return {};
      box.fix(col, nearest_whole(value));
    } else if (formulation.is_discrete[col] && value == 0) {
      box.fix(col, 0);
    } else if (problem.is_semicontinuous[col]) {
      box.lower[col] = problem.col_lower[col];
      box.upper[col] = problem.col_upper[col];
    }
  }
  return search_within(problem, box, std::nullopt, options, {.node_limit = start_node_limit}, stop);
}

}  // namespace lp_solve
