#include "mip/objective_cutoff.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <vector>

#include "model/tolerances.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

constexpr double max_exact_steps = 0x1p50;  // above 15 digits, and a quarter step still shows
constexpr double finest_grid = 1e6;         // steps per unit; a finer grid would prune nothing
// A solution equal to the objective limit counts, so LP bounds must pass the limit by this much.
constexpr double limit_margin = 1e-7;

double with_margin(double limit, double margin) {
  return limit + margin * std::max(1.0, std::abs(limit));
}

// Lowers a cutoff to just above the grid point below it. The margin keeps the solutions there
// clear of the LP's tolerances.
double lowered_to_grid(double cutoff, const ObjectiveGrid& grid) {
  if (grid.step == 0 || cutoff == infinity) return cutoff;
  const double error = 4 * term_error * (std::abs(cutoff) + std::abs(grid.offset));
  const double point =
      grid.offset + std::floor((cutoff - grid.offset + error) / grid.step) * grid.step;
  const double margin = std::min(1e-4 * grid.step + 1e-8 * std::abs(point), grid.step / 10);
  return std::min(cutoff, point + margin + error);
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
                                 double gap_share)
    : options_(&options), gap_share_(gap_share), grid_(problem) {
  for (const double cost : problem.cost) {
    objective_scale_ = std::max(objective_scale_, std::abs(cost));
  }
  if (objective_scale_ == 0 || objective_scale_ > 1) objective_scale_ = 1;
  value_ = value_after(infinity);
}

void ObjectiveCutoff::set_reduced_problem(const Problem& reduced) {
  reduced_grid_ = ObjectiveGrid(reduced);
  value_ = value_after(infinity);
}

void ObjectiveCutoff::set_best_objective(double objective) {
  assert(objective < best_objective_);
  best_objective_ = objective;
  value_ = value_after(objective);
  const double relative_gap = options_->relative_gap > promised_gap ? options_->relative_gap : 0;
  const double gap = std::max(options_->absolute_gap, relative_gap * std::abs(objective));
  if (gap > 0) gap_threshold_ = objective - gap;
}

// Returns by how much a solution must beat this objective to be searched for. It is half of the
// promised gap, because accepts() also ignores the slightest improvements.
double ObjectiveCutoff::optimality_gap(double objective) const {
  const double gap =
      gap_share_ * promised_gap / 2 * std::max(objective_scale_, std::abs(objective));
  const bool is_exact = grid_.step >= 1 && std::abs(objective) <= max_exact_steps * grid_.step;
  return is_exact ? std::min(gap, grid_.step / 2) : gap;
}

double ObjectiveCutoff::remaining_gap() const {
  if (best_objective_ == infinity) return 0;
  const double gap = 1.5 * optimality_gap(best_objective_);
  return gap < grid_.step ? 0 : gap;
}

double ObjectiveCutoff::value_after(double objective) const {
  double cutoff = value_;
  if (objective < infinity) cutoff = std::min(cutoff, objective - optimality_gap(objective));
  if (options_->objective_limit) {
    cutoff = std::min(cutoff, with_margin(*options_->objective_limit, limit_margin));
  }
  if (!options_->techniques.objective_step || options_->depth_first) return cutoff;
  return lowered_to_grid(lowered_to_grid(cutoff, grid_), reduced_grid_);
}

bool ObjectiveCutoff::accepts(double objective) const {
  if (best_objective_ < infinity) {
    return objective < best_objective_ - optimality_gap(best_objective_) / 2;
  }
  const std::optional<double>& limit = options_->objective_limit;
  return !limit || objective <= *limit + optimality_gap(*limit);
}

bool ObjectiveCutoff::is_target_reached() const {
  if (best_objective_ == infinity) return false;
  const std::optional<double>& target = options_->objective_target;
  return options_->stop_at_first_solution ||
         (target && best_objective_ <= *target + optimality_gap(*target));
}

}  // namespace lp_solve
