#include "mip/heuristics/start_completion.h"

#include "model/formulation.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr std::int64_t start_node_limit = 5000;
// A start value this near an integer counts as that integer. It may have been printed with only six
// digits.
constexpr double start_tolerance = 1e-5;

}  // namespace

std::optional<SubMip> start_completion(const Problem& problem, std::span<const Entry<Col>> start) {
  const Formulation formulation(problem);
  ColumnBounds bounds = formulation.bounds;
  for (const auto [col, value] : start) {
    if (formulation.is_integer(col)) {
      if (!(distance_to_integer(value) <= start_tolerance)) return std::nullopt;
      bounds.fix(col, nearest_integer(value));
    } else if (formulation.is_discrete[col] && value == 0) {
      bounds.fix(col, 0);
    } else if (problem.is_semicontinuous[col]) {
      bounds.lower[col] = problem.col_lower[col];
      bounds.upper[col] = problem.col_upper[col];
    }
  }
  return SubMip{restricted(problem, bounds), {.nodes = start_node_limit}};
}

}  // namespace lp_solve
