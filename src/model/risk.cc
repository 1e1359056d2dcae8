#include "model/risk.h"

#include <algorithm>
#include <cmath>

namespace lp_solve {
namespace {

constexpr double moderate_spread = 1e6;
constexpr double high_spread = 1e8;

// Includes 1, the size for which tolerances are made.
struct Magnitudes {
  void add(double number) {
    if (number == 0 || std::isinf(number)) return;
    smallest = std::min(smallest, std::abs(number));
    largest = std::max(largest, std::abs(number));
  }
  double spread() const { return largest / smallest; }

  double smallest = 1;
  double largest = 1;
};

}  // namespace

Risk risk_of(const Problem& problem) {
  Magnitudes entries;
  Magnitudes costs;
  Magnitudes bounds;
  for (const Col col : problem.cols()) {
    for (const auto [row, value] : problem.matrix[col]) entries.add(value);
    costs.add(problem.cost[col]);
    bounds.add(problem.col_lower[col]);
    bounds.add(problem.col_upper[col]);
  }
  // A tiny side is often a zero with round-off in it, so only the large ones count.
  for (const Row row : problem.rows()) {
    bounds.add(std::max(1.0, std::abs(problem.row_lower[row])));
    bounds.add(std::max(1.0, std::abs(problem.row_upper[row])));
  }
  if (std::max({entries.spread(), costs.spread(), bounds.spread()}) > high_spread) {
    return Risk::high;
  }
  const Magnitudes all{std::min({entries.smallest, costs.smallest, bounds.smallest}),
                       std::max({entries.largest, costs.largest, bounds.largest})};
  return all.spread() > moderate_spread ? Risk::moderate : Risk::low;
}

}  // namespace lp_solve
