#include "mip/heuristics/repair.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "mip/heuristics/column_distances.h"
#include "model/check.h"

namespace lp_solve {
namespace {

constexpr int first_repair_size = 100;      // free integer columns
constexpr int free_columns_per_start = 50;  // a larger neighbourhood lies around more rows
constexpr double min_repair_gain = 1e-3;    // as a share of the violation

struct Violation {
  Row row;
  double excess;  // negative below the lower bound
  double weight;  // one over the row's largest coefficient, so that scale is no matter
};

std::vector<Violation> violations_of(const ColVector<double>& point,
                                     const Formulation& formulation) {
  const Problem& problem = formulation.problem;
  const RowVector<double> activities = row_activities(problem, point);
  std::vector<Violation> violations;
  for (const Row row : problem.rows()) {
    const double activity = activities[row];
    const double excess =
        activity - std::min(std::max(activity, problem.row_lower[row]), problem.row_upper[row]);
    if (std::abs(excess) <= feasibility_tolerance || formulation.rows[row].empty()) continue;
    double largest = 0;
    for (const auto [col, value] : formulation.rows[row])
      largest = std::max(largest, std::abs(value));
    violations.push_back({row, excess, 1 / largest});
  }
  return violations;
}

// Fixes all integer columns but those nearest to some of the violated rows.
void fix_far_columns(const ColVector<double>& point, const std::vector<Violation>& violations,
                     int free_count, const Formulation& formulation, Random& random,
                     ColumnBounds& bounds) {
  std::vector<Col> starts;
  for (int k = random.below(1 + free_count / free_columns_per_start); k >= 0; --k) {
    const Row row = violations[random.below(static_cast<int>(violations.size()))].row;
    for (const auto [col, value] : formulation.rows[row]) starts.push_back(col);
  }
  const ColVector<double> distances = distances_from(starts, formulation, random);
  std::vector<Col> cols = formulation.integer_cols;
  std::ranges::stable_sort(cols, {}, [&](Col col) { return distances[col]; });
  for (const Col col : std::span(cols).subspan(free_count)) bounds.fix(col, point[col]);
}

// Replaces the objective by a slack for each violated row, and returns its value at the point.
double add_slacks(const std::vector<Violation>& violations, Problem& problem,
                  ColumnBounds& bounds) {
  std::ranges::fill(problem.cost, 0.0);
  problem.cost_offset = 0;
  double total = 0;
  for (const auto [row, excess, weight] : violations) {
    problem.add_column(weight, 0, infinity, {{row, excess > 0 ? -1.0 : 1.0}});
    bounds.lower.push_back(0);
    bounds.upper.push_back(infinity);
    total += weight * std::abs(excess);
  }
  return total;
}

}  // namespace

RepairOutcome repair(ColVector<double>& point, const Formulation& formulation,
                     NeighbourhoodSize& size, SubMipRunner& sub_mips, Random& random) {
  RepairOutcome result = RepairOutcome::stuck;
  std::vector<Violation> violations = violations_of(point, formulation);
  for (bool goes_on = true; goes_on && !violations.empty();) {
    const int free_count =
        size.free_count(first_repair_size, static_cast<int>(formulation.integer_cols.size()));
    ColumnBounds near = formulation.bounds;
    fix_far_columns(point, violations, free_count, formulation, random, near);
    Problem elastic = formulation.problem;
    const double violation = add_slacks(violations, elastic, near);
    std::optional<FreePart> part = restriction_of(elastic, near);
    sub_mips.count_work(25 * std::int64_t{formulation.size()});
    if (!part) break;

    auto [better, is_complete, has_branched] =
        sub_mips.solve(std::move(*part), violation * (1 - min_repair_gain), nullptr);
    if (!is_complete) size.narrow(has_branched ? 1 : 2);
    if (better) {
      better->resize(point.size());
      point = std::move(*better);
      violations = violations_of(point, formulation);
      result = RepairOutcome::improved;
      goes_on = !sub_mips.is_out_of_work();
    } else {
      goes_on = is_complete && size.widen() && sub_mips.may_go_on();
    }
  }
  return violations.empty() ? RepairOutcome::feasible : result;
}

}  // namespace lp_solve
