#include "mip/exact_cutoff.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "util/enclosure.h"

namespace lp_solve {

ExactCutoff::ExactCutoff(const Problem& kinds, const ExactProblem& given,
                         const SearchOptions& options)
    : uses_grids_(options.techniques.objective_step && !options.depth_first) {
  if (uses_grids_) grid_ = ExactGrid::of(kinds, given.cost, given.cost_offset);
  if (const std::optional<double>& limit = options.objective_limit; limit && *limit < infinity)
    limit_ = rational_of(std::max(*limit, std::numeric_limits<double>::lowest()));
  update();
}

// A long number may stand for another value than its own, so it makes no grid.
void ExactCutoff::set_reduced_problem(const Problem& reduced) {
  const auto is_long = [](double number) { return Enclosure(number).uncertainty() > 0; };
  reduced_grid_.reset();
  if (uses_grids_ && !is_long(reduced.cost_offset) && std::ranges::none_of(reduced.cost, is_long)) {
    ColVector<Rational> costs;
    for (const double cost : reduced.cost) costs.push_back(rational_of(cost));
    reduced_grid_ = ExactGrid::of(reduced, costs, rational_of(reduced.cost_offset));
  }
  update();
}

void ExactCutoff::set_best_objective(const Rational& objective) {
  best_ = objective;
  update();
}

void ExactCutoff::update() {
  if (!best_ && !limit_) return;
  const Rational start = best_ ? *best_ : *limit_;
  highest_ = std::min(highest_.value_or(start), start);
  for (const std::optional<ExactGrid>& grid : {grid_, reduced_grid_}) {
    if (grid) highest_ = std::min(*highest_, best_ ? grid->below(start) : grid->at_most(start));
  }
}

bool ExactCutoff::accepts(const Rational& objective) const {
  return best_ ? objective < *best_ : !limit_ || objective <= *limit_;
}

bool ExactCutoff::excludes(const Rational& bound) const {
  return !accepts(bound) || (highest_ && bound > *highest_);
}

// Where there is room, a margin keeps the improving solutions clear of the LP's tolerances.
double ExactCutoff::value() const {
  if (!highest_) return infinity;
  const double highest = double_above(*highest_);
  const double room = best_ ? nearest_double(*best_ - *highest_) : infinity;
  const double margin = 1e-7 * std::max(1.0, std::abs(highest)) + (best_ ? 1e-4 * room : 0);
  return highest + std::min(margin, room / 10);
}

}  // namespace lp_solve
