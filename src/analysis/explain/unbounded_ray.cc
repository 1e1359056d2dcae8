#include "analysis/explain/unbounded_ray.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "analysis/explain/requirements.h"
#include "lp/driver.h"
#include "lp/ray.h"
#include "model/check.h"
#include "model/sense.h"
#include "util/integrality.h"

namespace lp_solve {
namespace {

// How far the smallest step may be stretched to make steps whole. For a continuous column that is
// only a matter of looks.
constexpr int longest_stretch_for_looks = 100;
constexpr int longest_stretch_for_integers = 1'000'000;
constexpr double step_round_off = 1e-12;  // relative

using Steps = ColVector<double>;

std::optional<Steps> solve_for_ray(const Problem& cone, Simplex& simplex) {
  if (solve_lp(simplex) != LpStatus::unbounded) return std::nullopt;
  Steps ray = simplex.unbounded_ray();
  if (!is_improving_ray(cone, ray)) return std::nullopt;
  return ray;
}

// The columns that every ray within the support of this one must move. Each then moves the same way
// in all of them, or a mixture of two would hold it still.
class NeededColumns {
 public:
  NeededColumns(const Problem& cone, const Steps& ray)
      : cone_(cone), rows_(cone.matrix_by_row()), ray_(ray), is_needed_(cone.col_count()) {}

  // Call whenever the ray has changed.
  void count_movers() {
    mover_counts_.assign(cone_.row_count(), 0);
    std::vector<Col> with_costs;
    for (const Col col : cone_.cols()) {
      if (ray_[col] == 0) continue;
      for (const auto [row, entry] : cone_.matrix[col]) ++mover_counts_[row];
      if (cone_.cost[col] != 0) with_costs.push_back(col);
    }
    if (with_costs.size() == 1) add(with_costs.front());
  }

  // If a needed column pushes a row against its limit, and only one other can make up for that,
  // then that one is needed too.
  void add(Col first) {
    is_needed_[first] = true;
    for (std::vector<Col> pending{first}; !pending.empty();) {
      const Col col = pending.back();
      pending.pop_back();
      for (const auto [row, entry] : cone_.matrix[col]) {
        const double limit = entry * ray_[col] > 0 ? cone_.row_upper[row] : cone_.row_lower[row];
        if (mover_counts_[row] != 2 || std::isinf(limit)) continue;
        for (const auto [other, value] : rows_[row]) {
          if (ray_[other] == 0 || is_needed_[other]) continue;
          is_needed_[other] = true;
          pending.push_back(other);
        }
      }
    }
  }

  bool contains(Col col) const { return is_needed_[col] != 0; }

 private:
  const Problem& cone_;
  RowMatrix rows_;
  const Steps& ray_;
  ColVector<bool> is_needed_;
  RowVector<int> mover_counts_;
};

std::optional<Steps> find_short_ray(const Problem& problem, const FeasibilityTest& test,
                                    const StopCondition& stop) {
  const Problem cone = recession_cone(problem);
  Simplex simplex(cone, test.options().simplex, test.options().seed, stop);
  if (const Basis start = test.start_for(cone); !start.empty()) simplex.set_basis(start);
  std::optional<Steps> ray = solve_for_ray(cone, simplex);
  if (!ray) return std::nullopt;

  NeededColumns needed(cone, *ray);
  const auto hold_the_others_still = [&] {
    for (const Col col : cone.cols()) {
      if ((*ray)[col] == 0) simplex.set_bounds(col, 0, 0);
    }
    needed.count_movers();
  };
  hold_the_others_still();
  for (const Col col : cone.cols()) {
    if ((*ray)[col] == 0 || needed.contains(col) || stop.reached()) continue;
    simplex.set_bounds(col, 0, 0);
    if (const std::optional<Steps> shorter = solve_for_ray(cone, simplex)) {
      *ray = *shorter;
      hold_the_others_still();
    } else {
      simplex.set_bounds(col, cone.col_lower[col], cone.col_upper[col]);
      needed.add(col);
    }
  }
  return ray;
}

// Fixing columns at zero picks one of the cases that the sets allow.
using ZeroedColumns = std::vector<Col>;

Problem with_zeros(Problem problem, const ZeroedColumns& zeroed) {
  for (const Col col : zeroed) {
    const auto [lower, upper] = hull_of(problem, col);
    problem.col_lower[col] = std::max(lower, 0.0);
    problem.col_upper[col] = std::min(upper, 0.0);
    problem.is_semicontinuous[col] = false;
  }
  return problem;
}

// If the way from `point` along `ray` breaks a set, adds the two cases that cover all its
// solutions: the first member that is used is zero, or all those too far beyond it are.
bool split_on_broken_set(const Problem& problem, const ColVector<double>& point, const Steps& ray,
                         const ZeroedColumns& zeroed, std::vector<ZeroedColumns>& cases) {
  const auto is_used = [&](Entry<Col> member) {
    return point[member.index] != 0 || ray[member.index] != 0;
  };
  for (const SpecialOrderedSet& set : problem.sets) {
    const auto end = set.members.end();
    const auto first = std::find_if(set.members.begin(), end, is_used);
    if (end - first <= set.order || std::none_of(first + set.order, end, is_used)) continue;
    cases.emplace_back(zeroed).push_back(first->index);
    ZeroedColumns& beyond = cases.emplace_back(zeroed);
    for (auto member = first + set.order; member != end; ++member) beyond.push_back(member->index);
    return true;
  }
  return false;
}

// Without sets, a ray of the relaxation serves from any solution.
std::optional<Steps> find_ray_within_sets(const Problem& problem, const FeasibilityTest& test,
                                          const StopCondition& stop) {
  std::vector<ZeroedColumns> cases(1);
  while (!cases.empty() && !stop.reached()) {
    const ZeroedColumns zeroed = std::move(cases.back());
    cases.pop_back();
    const Problem part = with_zeros(problem, zeroed);
    std::optional<Steps> ray = find_short_ray(part, test, stop);
    if (problem.sets.empty()) return ray;
    if (!ray) continue;
    const auto [feasibility, point] = test.run(part);
    if (feasibility != Feasibility::feasible) continue;
    if (!split_on_broken_set(problem, point, *ray, zeroed, cases)) return ray;
  }
  return std::nullopt;
}

// Scales the ray so that the smallest step among `cols` is the least whole number that makes them
// all whole, and says whether one up to `longest_stretch` does. If not, that step becomes 1.
bool make_steps_integral(Steps& ray, const std::vector<Col>& cols, int longest_stretch) {
  double smallest = infinity;
  for (const Col col : cols) smallest = std::min(smallest, std::abs(ray[col]));
  for (double& step : ray) step /= smallest;

  for (int stretch = 1; stretch <= longest_stretch; ++stretch) {
    const auto is_integral = [&](Col col) {
      const double step = stretch * ray[col];
      return distance_to_integer(step) <= step_round_off * std::abs(step);
    };
    if (!std::ranges::all_of(cols, is_integral)) continue;
    for (double& step : ray) step *= stretch;
    for (const Col col : cols) ray[col] = nearest_integer(ray[col]);
    return true;
  }
  return false;
}

void choose_step_length(const Problem& problem, Steps& ray) {
  std::vector<Col> moving;
  std::vector<Col> integers;
  for (const Col col : problem.cols()) {
    if (ray[col] == 0) continue;
    moving.push_back(col);
    if (problem.is_integer[col]) integers.push_back(col);
  }
  if (!make_steps_integral(ray, moving, longest_stretch_for_looks) && !integers.empty()) {
    make_steps_integral(ray, integers, longest_stretch_for_integers);
  }
}

}  // namespace

UnboundedRay find_unbounded_ray(const Model& model, const FeasibilityTest& test,
                                const StopCondition& stop) {
  Problem minimised = static_cast<const Problem&>(model);
  if (model.sense == Sense::maximize) minimised = with_negated_objective(std::move(minimised));
  std::optional<Steps> steps = find_ray_within_sets(minimised, test, stop);
  if (!steps) return {};
  choose_step_length(model, *steps);

  UnboundedRay ray;
  for (const Col col : model.cols()) {
    const double step = (*steps)[col];
    if (step == 0) continue;
    ray.steps.push_back({col, step});
    ray.objective_step += model.cost[col] * step;
  }
  return ray;
}

}  // namespace lp_solve
