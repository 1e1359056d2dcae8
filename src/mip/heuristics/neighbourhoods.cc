#include "mip/heuristics/neighbourhoods.h"

#include <algorithm>
#include <cmath>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

#include "mip/heuristics/rounding.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double largest_free_share = 0.7;  // beyond it, the sub-MIP is hardly the easier problem
// These factors change the number of free columns. A sub-MIP that is too wide costs far more than
// one that is too narrow.
constexpr double widening = 1.4;
constexpr double narrowing = 0.7;
constexpr int first_graph_neighbourhood_size = 50;  // free columns

struct Fixing {
  bool agrees;  // the LP's point has this value already
  double priority;
  Col col;
  double value;
};

// Orders the fixings. Columns that agree with the LP come first, by falling reduced cost, and those
// that differ the most come last.
std::vector<Fixing> ranked_fixings(const Subproblem& subproblem, const ColVector<double>& centre,
                                   Random& random) {
  const ColVector<double>& point = subproblem.values();
  std::vector<Fixing> fixings;
  for (const Col col : subproblem.formulation().integer_cols) {
    if (subproblem.domain().is_fixed(col)) continue;
    const double value = nearest_integer(centre[col]);
    const double distance = std::abs(point[col] - value);
    const bool agrees = distance <= integrality_margin;
    const double reduced_cost = 1e-6 + std::abs(subproblem.lp().reduced_cost(col));
    const double priority = (agrees ? reduced_cost : -distance) * random.real(0.2, 1);
    fixings.push_back({agrees, priority, col, value});
  }
  std::ranges::sort(fixings, std::greater(), [](const Fixing& fixing) {
    return std::tuple(fixing.agrees, fixing.priority, fixing.col);
  });
  return fixings;
}

// Returns each column's distance from `start` by Dijkstra's algorithm, where crossing a row costs
// about its length.
ColVector<double> distances_from(Col start, const Formulation& formulation, Random& random) {
  ColVector<double> distances(formulation.problem.col_count(), infinity);
  RowVector<bool> is_queued(formulation.problem.row_count());
  using Crossing = std::pair<double, Row>;
  std::priority_queue<Crossing, std::vector<Crossing>, std::greater<>> crossings;
  const auto reach = [&](Col col, double distance) {
    if (distances[col] < infinity) return;
    distances[col] = distance;
    for (const auto [row, value] : formulation.problem.matrix[col]) {
      if (std::exchange(is_queued[row], true)) continue;
      crossings.emplace(distance + formulation.rows[row].size() * random.real(0.5, 1), row);
    }
  };
  for (reach(start, 0); !crossings.empty();) {
    const auto [distance, row] = crossings.top();
    crossings.pop();
    for (const auto [col, value] : formulation.rows[row]) reach(col, distance);
  }
  return distances;
}

// Picks one of the columns that differ, which are the last fixings, and puts those farthest from it
// first.
void rank_by_distance(std::vector<Fixing>& fixings, int differing, Subproblem& subproblem,
                      Random& random) {
  const Col start = fixings[fixings.size() - 1 - random.below(differing)].col;
  const ColVector<double> distances = distances_from(start, subproblem.formulation(), random);
  subproblem.count_work(10 * std::int64_t{subproblem.formulation().size()});
  std::ranges::stable_sort(fixings, std::greater(),
                           [&](const Fixing& fixing) { return distances[fixing.col]; });
}

// Applies the fixings in order until `free_count` columns are left. It skips those that propagation
// refuses, as they would leave nothing to search.
void fix_all_but(int free_count, std::span<const Fixing> fixings, Subproblem& subproblem) {
  const Domain& domain = subproblem.domain();
  auto unfixed = std::ssize(fixings);
  std::vector<bool> is_counted(subproblem.problem().col_count());
  for (const Fixing& fixing : fixings.first(fixings.size() - free_count)) {
    if (unfixed <= free_count) return;
    if (domain.is_fixed(fixing.col)) continue;
    const int first_place = domain.trail_size();
    try_fixing(subproblem, fixing.col, domain.clamp(fixing.col, fixing.value));
    for (const BoundChange& change : domain.changes_from(first_place)) {
      const Col col = change.bound.col();
      if (!subproblem.formulation().is_integer(col) || !domain.is_fixed(col)) continue;
      unfixed -= static_cast<int>(!is_counted[col]);
      is_counted[col] = true;
    }
  }
}

void restrict_near(const ColVector<double>& point, const Formulation& formulation,
                   ColumnBounds& bounds) {
  for (const Col col : formulation.integer_cols) {
    const double centre = std::clamp(point[col], bounds.lower[col], bounds.upper[col]);
    bounds.lower[col] = std::max(bounds.lower[col], std::ceil(centre - 1 - integrality_margin));
    bounds.upper[col] = std::min(bounds.upper[col], std::floor(centre + 1 + integrality_margin));
  }
}

}  // namespace

std::optional<ColumnBounds> Neighbourhood::choose(Subproblem& subproblem, NeighbourhoodRule rule,
                                                  const ColVector<double>& incumbent_values,
                                                  Random& random) {
  subproblem.backtrack(0);
  if (!subproblem.propagate()) return std::nullopt;
  const bool is_rens = rule == NeighbourhoodRule::rens;
  std::vector<Fixing> fixings =
      ranked_fixings(subproblem, is_rens ? subproblem.values() : incumbent_values, random);
  const auto differing = static_cast<int>(std::ranges::count(fixings, false, &Fixing::agrees));
  const double wanted =
      size_factor_ *
      (rule == NeighbourhoodRule::graph_neighbourhood ? first_graph_neighbourhood_size : differing);
  const double most_free = largest_free_share * static_cast<double>(fixings.size());
  was_widest_ = wanted >= most_free;
  const auto free_count = static_cast<int>(std::min(std::ceil(wanted), most_free));
  if (free_count == 0 || differing == 0) return std::nullopt;

  if (rule == NeighbourhoodRule::graph_neighbourhood)
    rank_by_distance(fixings, differing, subproblem, random);
  fix_all_but(free_count, fixings, subproblem);
  ColumnBounds bounds = discrete_bounds(subproblem.formulation(), subproblem.domain());
  subproblem.backtrack(0);
  if (is_rens) restrict_near(subproblem.values(), subproblem.formulation(), bounds);
  return bounds;
}

bool Neighbourhood::widen() {
  if (!was_widest_) size_factor_ *= widening;
  return !was_widest_;
}

void Neighbourhood::narrow() { size_factor_ = std::max(size_factor_ * narrowing, 0.1); }

}  // namespace lp_solve
