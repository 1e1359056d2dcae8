#include "lp/ray.h"

#include <array>
#include <cmath>

#include "lp/driver.h"
#include "model/check.h"
#include "model/statistics.h"

namespace lp_solve {
namespace {

// A row that a ray nears by less than this share of its terms is taken for parallel to it.
constexpr double ray_cancellation = 1e-11;

constexpr std::array simplex_settings{
    SimplexOptions{}, SimplexOptions{.method = SimplexMethod::primal, .scaling = {}},
    SimplexOptions{.scaling = {ScalingMethod::none}}};

bool gains_without_bound(const Problem& problem, Col col) {
  const double cost = problem.cost[col];
  return cost != 0 && std::isinf(cost > 0 ? problem.col_lower[col] : problem.col_upper[col]);
}

// The numbers of a column that cannot move would only mislead the scaling.
Problem without_still_columns(const Problem& cone) {
  Problem moving;
  for (const Row row : cone.rows()) moving.add_row(cone.row_lower[row], cone.row_upper[row]);
  for (const Col col : cone.cols()) {
    const bool moves = cone.col_lower[col] < cone.col_upper[col];
    for (const auto [row, value] : cone.matrix[col]) {
      if (moves) moving.matrix.add_entry(row, value);
    }
    moving.add_column(moves ? cone.cost[col] : 0, cone.col_lower[col], cone.col_upper[col]);
  }
  return moving;
}

}  // namespace

Problem recession_cone(Problem problem) {
  const auto at_zero = [](double limit) { return std::isinf(limit) ? limit : 0; };
  for (const Row row : problem.rows()) {
    problem.row_lower[row] = at_zero(problem.row_lower[row]);
    problem.row_upper[row] = at_zero(problem.row_upper[row]);
  }
  for (const Col col : problem.cols()) {
    problem.col_lower[col] = at_zero(problem.col_lower[col]);
    problem.col_upper[col] = at_zero(problem.col_upper[col]);
  }
  return problem;
}

std::optional<ColVector<double>> find_ray(const Problem& problem, const StopCondition& stop,
                                          Statistics& statistics) {
  bool may_gain = false;
  for (const Col col : problem.cols()) may_gain = may_gain || gains_without_bound(problem, col);
  if (!may_gain) return std::nullopt;

  const Problem cone = without_still_columns(recession_cone(problem));
  for (const SimplexOptions& options : simplex_settings) {
    Simplex lp(cone, options, 0, stop);
    LpStatus status = solve_lp(lp);
    if (status == LpStatus::optimal && lp.may_hide_improvement())
      status = lp.solve_with_tight_dual_tolerance();
    statistics += {.pivots = lp.pivots(), .work = lp.work()};
    if (status != LpStatus::unbounded) continue;
    ColVector<double> ray = lp.unbounded_ray();
    if (is_improving_ray(cone, ray, ray_cancellation)) return ray;
  }
  return std::nullopt;
}

}  // namespace lp_solve
