#include "mip/heuristics/column_distances.h"

#include <queue>
#include <utility>
#include <vector>

namespace lp_solve {

ColVector<double> distances_from(std::span<const Col> starts, const Formulation& formulation,
                                 Random& random) {
  ColVector<double> distances(formulation.problem.col_count(), infinity);
  RowVector<bool> is_queued(formulation.problem.row_count());
  using Crossing = std::pair<double, Row>;
  std::priority_queue<Crossing, std::vector<Crossing>, std::greater<>> crossings;
  int reached = 0;
  const auto reach = [&](Col col, double distance) {
    if (distances[col] < infinity) return;
    distances[col] = distance + random.real(0, 1e-6);
    ++reached;
    for (const auto [row, value] : formulation.problem.matrix[col]) {
      if (std::exchange(is_queued[row], true)) continue;
      crossings.emplace(distance + formulation.rows[row].size() * random.real(0.5, 1), row);
    }
  };
  for (const Col start : starts) reach(start, 0);
  while (!crossings.empty() && reached < distances.size()) {
    const auto [distance, row] = crossings.top();
    crossings.pop();
    for (const auto [col, value] : formulation.rows[row]) reach(col, distance);
  }
  return distances;
}

}  // namespace lp_solve
