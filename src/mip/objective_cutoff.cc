#include "mip/objective_cutoff.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <vector>

#include "exact/exact_point.h"
#include "mip/exact_cutoff.h"
#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double max_exact_steps = 0x1p50;  // above 15 digits, and a quarter step still shows
constexpr double finest_grid = 1e6;         // steps per unit; a finer grid would prune nothing
// A solution equal to the objective limit counts, so LP bounds must pass the limit by this much.
constexpr double limit_margin = 1e-7;

double grid_error(double value, const ObjectiveGrid& grid) {
  return 4 * term_error * (std::abs(value) + std::abs(grid.offset));
}

// Returns a margin that keeps the solutions at a grid point clear of the LP's tolerances.
double grid_margin(double point, const ObjectiveGrid& grid) {
  return std::min(1e-4 * grid.step + 1e-8 * std::abs(point), grid.step / 10);
}

// Lowers a cutoff to just above the grid point below it.
double lowered_to_grid(double cutoff, const ObjectiveGrid& grid) {
  if (grid.step == 0 || cutoff == infinity) return cutoff;
  const double error = grid_error(cutoff, grid);
  const double point =
      grid.offset + std::floor((cutoff - grid.offset + error) / grid.step) * grid.step;
  return std::min(cutoff, point + grid_margin(point, grid) + error);
}

// Raises a bound to the grid point above it, unless round-off may have put it past the one below.
double raised_to_grid(double bound, const ObjectiveGrid& grid) {
  if (grid.step == 0 || std::isinf(bound)) return bound;
  const double margin = grid_margin(bound, grid) + grid_error(bound, grid);
  return std::max(bound,
                  grid.offset + std::ceil((bound - margin - grid.offset) / grid.step) * grid.step);
}

}  // namespace

ObjectiveGrid::ObjectiveGrid(const Problem& problem) : offset(problem.cost_offset) {
  std::vector<double> costs;
  for (const Col col : problem.cols()) {
    if (problem.cost[col] == 0) continue;
    if (problem.is_integer[col]) {
      costs.push_back(problem.cost[col]);
    } else if (problem.col_lower[col] == problem.col_upper[col] &&
               !problem.is_semicontinuous[col]) {
      offset += problem.cost[col] * problem.col_lower[col];
    } else {
      return;
    }
  }
  step = costs.empty() ? 1 : common_divisor(costs, finest_grid);
}

ObjectiveCutoff::ObjectiveCutoff(const Problem& problem, const SearchOptions& options,
                                 GapPromise promise)
    : options_(&options), promise_(promise), grid_(problem) {
  for (const double cost : problem.cost) {
    objective_scale_ = std::max(objective_scale_, std::abs(cost));
  }
  if (objective_scale_ == 0 || objective_scale_ > 1) objective_scale_ = 1;
  value_ = value_after(infinity);
}

void ObjectiveCutoff::make_exact(const ExactCutoff& exact) {
  exact_ = std::make_shared<const ExactCutoff>(exact);
  value_ = exact.value();
}

void ObjectiveCutoff::set_reduced_problem(const Problem& reduced) {
  reduced_grid_ = ObjectiveGrid(reduced);
  value_ = value_after(infinity);
  if (!exact_) return;
  ExactCutoff exact = *exact_;
  exact.set_reduced_problem(reduced);
  make_exact(exact);
}

void ObjectiveCutoff::set_best(const Solution& solution) {
  set_best_objective(solution.objective);
  if (!exact_) return;
  ExactCutoff exact = *exact_;
  exact.set_best_objective(solution.exact->objective);
  make_exact(exact);
}

void ObjectiveCutoff::set_best_objective(double objective) {
  assert(objective <= best_objective_);
  best_objective_ = objective;
  value_ = value_after(objective);
  const double relative_gap = options_->relative_gap > promised_gap ? options_->relative_gap : 0;
  const double gap =
      std::max(options_->absolute_gap, relative_gap * std::abs(objective + promise_.constant));
  if (gap > 0) gap_threshold_ = objective - gap;
}

// Returns half of the promised gap for an objective of this magnitude, because accepts() also
// ignores the slightest improvements.
double ObjectiveCutoff::gap_beside(double magnitude) const {
  const double gap = promise_.share * promised_gap / 2 * std::max(objective_scale_, magnitude);
  const bool is_exact = grid_.step >= 1 && magnitude <= max_exact_steps * grid_.step;
  return is_exact ? std::min(gap, grid_.step / 2) : gap;
}

// Returns by how much a solution must beat this objective to be searched for. The constant counts
// only where it cancels, and then leaves at least the last bits of the objective.
double ObjectiveCutoff::optimality_gap(double objective) const {
  const double size = std::abs(objective);
  const double gap = gap_beside(std::min(size, std::abs(objective + promise_.constant)));
  return std::max(gap, std::min(gap_beside(size), term_error * size));
}

// Says whether the objective is as good as a limit of the user's, to the digits that are promised.
bool ObjectiveCutoff::meets(double objective, double limit) const {
  return objective <= limit + gap_beside(std::abs(limit + promise_.constant));
}

double ObjectiveCutoff::remaining_gap() const {
  if (best_objective_ == infinity) return 0;
  const double gap = 1.5 * optimality_gap(best_objective_);
  return gap < grid_.step ? 0 : gap;
}

double ObjectiveCutoff::value_after(double objective) const {
  double cutoff = value_;
  if (objective < infinity) cutoff = std::min(cutoff, objective - optimality_gap(objective));
  if (const std::optional<double>& limit = options_->objective_limit) {
    const double size = std::max({1.0, std::abs(*limit), std::abs(*limit + promise_.constant)});
    cutoff = std::min(cutoff, *limit + limit_margin * size);
  }
  if (!options_->techniques.objective_step || options_->depth_first) return cutoff;
  return lowered_to_grid(lowered_to_grid(cutoff, grid_), reduced_grid_);
}

double ObjectiveCutoff::rounded_bound(double bound) const {
  if (!options_->techniques.objective_step || options_->depth_first || exact_) return bound;
  return std::min(raised_to_grid(raised_to_grid(bound, grid_), reduced_grid_),
                  std::max(bound, best_objective_));
}

bool ObjectiveCutoff::accepts(const Solution& solution) const {
  return exact_ ? exact_->accepts(solution.exact->objective) : accepts(solution.objective);
}

bool ObjectiveCutoff::accepts(double objective) const {
  if (best_objective_ < infinity) {
    return objective < best_objective_ - optimality_gap(best_objective_) / 2;
  }
  const std::optional<double>& limit = options_->objective_limit;
  return !limit || meets(objective, *limit);
}

bool ObjectiveCutoff::is_target_reached() const {
  if (best_objective_ == infinity) return false;
  const std::optional<double>& target = options_->objective_target;
  return options_->stop_at_first_solution || (target && meets(best_objective_, *target));
}

}  // namespace lp_solve
