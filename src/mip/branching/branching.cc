#include "mip/branching/branching.h"

#include <algorithm>
#include <cmath>

#include "util/integrality.h"

namespace lp_solve {
namespace {

// Widens the tolerance for a fixed column. A branch that moved it by less would leave the domain as
// it is.
double tolerance_for(Col col, const Domain& domain, double tolerance) {
  return domain.is_fixed(col) ? std::max(tolerance, 2 * crossing_tolerance) : tolerance;
}

std::optional<Branching> branch_on_set(const Problem& problem, int set, const Domain& domain,
                                       const ColVector<double>& values, double tolerance) {
  const std::vector<Entry<Col>>& members = problem.sets[set].members;
  int first = -1;
  int last = -1;
  double mass = 0;
  double moment = 0;
  for (int place = 0; place < std::ssize(members); ++place) {
    const Col col = members[place].index;
    const double size = std::abs(domain.clamp(col, values[col]));
    if (size <= tolerance_for(col, domain, tolerance)) continue;
    if (first < 0) first = place;
    last = place;
    mass += size;
    moment += size * place;
  }
  if (last - first < problem.sets[set].order) return std::nullopt;
  return split_set(problem, set, first, last, moment / mass);
}

std::optional<Branching> branch_on_gap(const Problem& problem, Col col, const Domain& domain,
                                       const ColVector<double>& values, double tolerance) {
  const double value = domain.clamp(col, values[col]);
  const double below = value > 0 ? 0 : rounded_upper(problem, col);
  const double above = value > 0 ? rounded_lower(problem, col) : 0;
  if (std::min(value - below, above - value) <= tolerance_for(col, domain, tolerance)) {
    return std::nullopt;
  }
  return Branching{.col = col, .value = value, .below = below, .above = above};
}

}  // namespace

Branching Branching::on_integer(Col col, double value) {
  const double below = std::floor(value);
  return {.col = col, .value = value, .below = below, .above = below + 1};
}

Branching split_set(const Problem& problem, int set, int first, int last, double centre) {
  const int order = problem.sets[set].order;
  const int split = std::clamp(static_cast<int>(centre - (order - 1) / 2.0), first, last - order);
  return {.col = problem.sets[set].members[split].index, .set = set, .split = split};
}

void find_fractional(const Formulation& formulation, const Domain& domain,
                     const ColVector<double>& values, double tolerance,
                     std::vector<Branching>& candidates) {
  candidates.clear();
  for (const Col col : formulation.integer_cols) {
    const double value = values[col];
    if (value > domain.lower(col) && value < domain.upper(col) &&
        distance_to_integer(value) > tolerance) {
      candidates.push_back(Branching::on_integer(col, value));
    }
  }
}

std::optional<Branching> find_violated_structure(const Formulation& formulation,
                                                 const Domain& domain,
                                                 const ColVector<double>& values,
                                                 double tolerance) {
  const Problem& problem = formulation.problem;
  std::optional<Branching> found;
  for (int set = 0; set < std::ssize(problem.sets); ++set) {
    if (found && problem.sets[found->set].priority <= problem.sets[set].priority) continue;
    if (auto branching = branch_on_set(problem, set, domain, values, tolerance)) found = branching;
  }
  if (found) return found;

  const auto depth_in_gap = [](const Branching& branching) {
    return std::min(branching.distance(down), branching.distance(up)) /
           (branching.above - branching.below);
  };
  for (const Col col : formulation.semicontinuous_cols) {
    const auto branching = branch_on_gap(problem, col, domain, values, tolerance);
    if (branching && (!found || depth_in_gap(*branching) > depth_in_gap(*found))) found = branching;
  }
  return found;
}

}  // namespace lp_solve
