#include "analysis/reoptimize/start_repair.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "analysis/reoptimize/optimal_points.h"
#include "model/formulation.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr std::int64_t repair_nodes = 500;

// Returns the problem with the distance as its objective. A step of an integer column counts as 1,
// and so does a change of another discrete column by its own size.
Problem with_distance_objective(const Problem& problem, const Terms& start) {
  const ColVector<bool> is_discrete = Formulation(problem).is_discrete;
  Extension extension(problem);
  Terms distance;
  for (auto [col, value] : start) {
    if (!is_discrete[col]) continue;
    const bool is_integer = problem.is_integer[col];
    const Bounds bounds = extension.bounds_of(col);
    value = bounds.nearest_to(is_integer ? nearest_integer(value) : value);
    const double weight = is_integer ? 1 : 1 / std::max(1.0, std::abs(value));
    if (value == bounds.lower || value == bounds.upper) {
      distance.push_back({col, value == bounds.lower ? weight : -weight});
    } else {
      const Col above = extension.add_column({0, infinity});
      const Col below = extension.add_column({0, infinity});
      extension.add_row({{col, 1}, {above, -1}, {below, 1}}, {value, value});
      distance.insert(distance.end(), {{above, weight}, {below, weight}});
    }
  }
  return with_objective(extension.build(), distance);
}

}  // namespace

std::optional<ColVector<double>> repaired_start(const Problem& problem, const Terms& start,
                                                Reoptimizer& reoptimizer) {
  Problem nearness = with_distance_objective(problem, start);
  Result nearest = reoptimizer.solve(nearness, {.nodes = repair_nodes});
  if (!nearest.has_solution()) return std::nullopt;
  Result best =
      reoptimizer.solve(with_objective(with_objective_held(std::move(nearness), nearest.values),
                                       objective_terms(problem)),
                        {.start = nearest.values, .nodes = repair_nodes});
  ColVector<double> values = std::move(best.has_solution() ? best.values : nearest.values);
  values.resize(problem.col_count());
  return values;
}

}  // namespace lp_solve
