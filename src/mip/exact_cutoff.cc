#include "mip/exact_cutoff.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace lp_solve {

ExactCutoff::ExactCutoff(std::optional<ExactGrid> grid, const SearchOptions& options)
    : uses_grids_(options.techniques.objective_step && !options.depth_first) {
  if (uses_grids_) grid_ = std::move(grid);
  if (const std::optional<double>& limit = options.objective_limit; limit && *limit < infinity)
    limit_ = rational_of(std::max(*limit, std::numeric_limits<double>::lowest()));
  update();
}

void ExactCutoff::set_reduced_problem(const Problem& reduced) {
  reduced_grid_.reset();
  if (uses_grids_) reduced_grid_ = ExactGrid::of_vertices(reduced, ExactProblem(reduced));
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
