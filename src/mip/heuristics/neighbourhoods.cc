#include "mip/heuristics/neighbourhoods.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <tuple>
#include <utility>
#include <vector>

#include "mip/heuristics/column_distances.h"
#include "mip/relaxation/node_lp.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double largest_free_share = 0.7;  // beyond it, the sub-MIP is hardly the easier problem
// These factors change the number of free columns. A sub-MIP that is too wide costs far more than
// one that is too narrow.
constexpr double widening = 1.4;
constexpr double narrowing = 0.7;
constexpr double smallest_size_factor = 0.02;
constexpr int first_graph_size = 50;            // free columns
constexpr int first_mutation_size = 10;         // free columns that are raised
constexpr int free_columns_per_mutation = 300;  // that rest at their lower bounds
constexpr int max_graph_starts = 3;

struct Fixing {
  bool agrees;  // the other point has this value too
  double priority;
  Col col;
  double value;
};

// Orders the fixings. Columns that agree with the other point come first, by falling reduced cost,
// and those that differ the most come last. With no other point, the raised columns differ.
std::vector<Fixing> ranked_fixings(const NeighbourhoodCentre& centre,
                                   const Formulation& formulation, const Domain& domain,
                                   Random& random) {
  std::vector<Fixing> fixings;
  for (const Col col : formulation.integer_cols) {
    if (domain.is_fixed(col)) continue;
    const double value = nearest_integer(centre.values[col]);
    const double other =
        centre.other_values.empty() ? domain.clamp(col, 0) : centre.other_values[col];
    const double distance = std::abs(other - value);
    const bool agrees = distance <= integrality_margin;
    const double reduced_cost =
        1e-6 + (centre.reduced_costs.empty() ? 0 : std::abs(centre.reduced_costs[col]));
    const double priority = (agrees ? reduced_cost : -distance) * random.real(0.2, 1);
    fixings.push_back({agrees, priority, col, value});
  }
  std::ranges::sort(fixings, std::greater(), [](const Fixing& fixing) {
    return std::tuple(fixing.agrees, fixing.priority, fixing.col);
  });
  return fixings;
}

// Picks a few of the last `candidates` fixings.
std::vector<Col> random_starts(const std::vector<Fixing>& fixings, int candidates, Random& random) {
  std::vector<Col> starts(random.integer(1, max_graph_starts));
  for (Col& start : starts) start = fixings[fixings.size() - 1 - random.below(candidates)].col;
  return starts;
}

// Puts the columns farthest from the starts first.
void rank_by_distance(std::vector<Fixing>& fixings, std::span<const Col> starts,
                      const Formulation& formulation, Random& random) {
  const ColVector<double> distances = distances_from(starts, formulation, random);
  for (Fixing& fixing : fixings) fixing.priority = distances[fixing.col];
  std::ranges::stable_sort(fixings, std::greater(), &Fixing::priority);
}

// Applies the fixings in order until `free_count` of their columns are left. It skips those that
// propagation refuses, as they would leave nothing to search.
void fix_all_but(int free_count, std::span<const Fixing> fixings, int col_count, Fixer& fixer) {
  const Domain& domain = fixer.domain();
  auto unfixed = std::ssize(fixings);
  ColVector<bool> is_unfixed(col_count);
  for (const Fixing& fixing : fixings) is_unfixed[fixing.col] = true;
  for (const Fixing& fixing : fixings.first(fixings.size() - free_count)) {
    if (unfixed <= free_count || fixer.is_exhausted()) return;
    if (domain.is_fixed(fixing.col)) continue;
    const int first_place = domain.trail_size();
    fixer.try_fixing(fixing.col, domain.clamp(fixing.col, fixing.value));
    for (const BoundChange& change : domain.changes_from(first_place)) {
      const Col col = change.bound.col();
      if (domain.is_fixed(col) && std::exchange(is_unfixed[col], false)) --unfixed;
    }
  }
}

// Fixes the resting columns, but for those nearest to the raised ones that are still free.
void limit_mutation(std::vector<Fixing> resting, std::span<const Fixing> raised, int free_count,
                    const Formulation& formulation, Fixer& fixer, Random& random) {
  const auto is_fixed = [&](const Fixing& fixing) { return fixer.domain().is_fixed(fixing.col); };
  std::erase_if(resting, is_fixed);
  if (std::ssize(resting) / free_columns_per_mutation < free_count) return;
  std::vector<Col> starts;
  for (const Fixing& fixing : raised) {
    if (!is_fixed(fixing)) starts.push_back(fixing.col);
  }
  rank_by_distance(resting, starts, formulation, random);
  fix_all_but(free_columns_per_mutation * free_count, resting, formulation.problem.col_count(),
              fixer);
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

int NeighbourhoodSize::free_count(int first_guess, int candidates) {
  const double wanted = factor_ * first_guess;
  const double most = largest_free_share * candidates;
  was_widest_ = wanted >= most;
  if (was_widest_ && first_guess > 0)
    factor_ = std::min(factor_, std::max(most / first_guess, 1.0));
  return static_cast<int>(std::min(std::ceil(wanted), most));
}

bool NeighbourhoodSize::widen(int steps) {
  for (; steps > 0 && !was_widest_; --steps) factor_ *= widening;
  return !was_widest_;
}

void NeighbourhoodSize::narrow(int steps) {
  for (; steps > 0; --steps) factor_ = std::max(factor_ * narrowing, smallest_size_factor);
}

std::optional<ColumnBounds> choose_neighbourhood(NeighbourhoodRule rule,
                                                 const NeighbourhoodCentre& centre,
                                                 NeighbourhoodSize& size,
                                                 const Formulation& formulation, Fixer& fixer,
                                                 Random& random) {
  const Domain& domain = fixer.domain();
  if (domain.has_failed()) return std::nullopt;
  std::vector<Fixing> fixings = ranked_fixings(centre, formulation, domain, random);
  const bool is_mutation =
      rule == NeighbourhoodRule::mutation || rule == NeighbourhoodRule::local_mutation;
  std::vector<Fixing> resting;
  if (is_mutation) {
    const auto rests = [&](const Fixing& fixing) {
      return fixing.value <= domain.lower(fixing.col);
    };
    std::ranges::copy_if(fixings, std::back_inserter(resting), rests);
    std::erase_if(fixings, rests);
  }
  const auto count = static_cast<int>(fixings.size());
  const auto differing = static_cast<int>(std::ranges::count(fixings, false, &Fixing::agrees));
  int first_guess = is_mutation ? first_mutation_size : differing;
  if (rule == NeighbourhoodRule::graph) first_guess = first_graph_size;
  const int free_count = size.free_count(first_guess, count);
  if (free_count == 0) return std::nullopt;

  if (rule == NeighbourhoodRule::mutation) {
    random.shuffle(fixings);
  } else if (rule == NeighbourhoodRule::graph || rule == NeighbourhoodRule::local_mutation) {
    rank_by_distance(fixings, random_starts(fixings, differing > 0 ? differing : count, random),
                     formulation, random);
  }
  fix_all_but(free_count, fixings, formulation.problem.col_count(), fixer);
  limit_mutation(std::move(resting), fixings, free_count, formulation, fixer, random);
  if (fixer.is_exhausted()) return std::nullopt;
  ColumnBounds bounds = discrete_bounds(formulation, domain);
  if (rule == NeighbourhoodRule::rens) restrict_near(centre.values, formulation, bounds);
  return bounds;
}

}  // namespace lp_solve
